package statecraft.io.internal.qasm;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.circuit.Parameter;

/** The names of parameters in other programs: β₁ is beta_1 there, and Qiskit's θ[3] is θ₃ here. */
public final class Identifiers {
  /** Near the identity, and off the stationary point at zero, as a builder's parameters start. */
  private static final double INITIAL = 0.3;

  private static final List<String> GREEK =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
          "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon",
          "phi", "chi", "psi", "omega");

  /** A family and a number: beta_1, beta1, θ[3], or _θ_3_ as Qiskit's exporter writes the last. */
  private static final Pattern SUBSCRIPTED =
      Pattern.compile("_?(.*?[^\\d_\\[ ])[_\\[ ]?(0|[1-9]\\d{0,8})[_\\]]?");

  private Identifiers() {}

  /** Distinct ASCII names. Each ends in an underscore and a number, as no keyword or gate does. */
  static List<String> of(List<Parameter> parameters) {
    Set<String> names = new LinkedHashSet<>();
    for (Parameter parameter : parameters) {
      String family = spell(parameter.family());
      String name =
          (Character.isLetter(family.charAt(0)) ? "" : "p")
              + family
              + "_"
              + Math.abs((long) parameter.number());
      while (!names.add(name)) {
        name += "_" + names.size();
      }
    }
    return List.copyOf(names);
  }

  /** The parameter that a name stands for. One without a number is the first of its family. */
  public static Parameter parameter(String name) {
    StringBuilder plain = new StringBuilder();
    name.chars().forEach(c -> plain.append((char) (c >= '₀' && c <= '₉' ? c - '₀' + '0' : c)));
    Matcher parts = SUBSCRIPTED.matcher(plain);
    return parts.matches() && !parts.group(1).isBlank()
        ? new Parameter(parts.group(1), Integer.parseInt(parts.group(2)), INITIAL)
        : new Parameter(name.isBlank() ? "_" : name, 1, INITIAL);
  }

  /** What two spellings of one parameter, such as β₁ and beta_1, have in common. */
  public static Object key(Parameter parameter) {
    return List.of(spell(parameter.family()), parameter.number());
  }

  private static String spell(String family) {
    return family.codePoints().mapToObj(Identifiers::spell).collect(joining());
  }

  private static String spell(int character) {
    if (character < 128 && Character.isLetterOrDigit(character)) {
      return Character.toString(character);
    }
    int greek = Character.toLowerCase(character) - 'α';
    return greek >= 0 && greek < GREEK.size() ? GREEK.get(greek) : "_";
  }
}
