package statecraft.io.internal.angles;

import java.util.List;
import java.util.Optional;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Literal.Entry;
import statecraft.io.internal.text.Records;
import statecraft.io.internal.text.Remarks;
import statecraft.io.internal.text.TextFile;

/** The forms of a parameter vector in JSON, and as Python prints one. */
final class AngleLiterals {
  private static final List<String> VECTOR =
      List.of(
          "parameters params x values angles weights optimalpoint optimalparameters".split(" "));

  private final TextFile file;
  private final AngleCollector angles;

  private AngleLiterals(TextFile file) {
    this.file = file;
    angles = new AngleCollector(file);
  }

  static Angles read(TextFile file, Literal root) {
    AngleLiterals reader = new AngleLiterals(file);
    return new Form<>(reader.addAll(root), () -> reader.angles.build(root.line())).read(file);
  }

  /** Adds the values, and returns the name of their form. */
  private String addAll(Literal root) {
    if (root.isList() && !root.items().isEmpty() && root.items().get(0).isMap()) {
      angles.addRecords(root.items().stream().map(row -> Fields.of(file, row)).toList());
      return "table as JSON";
    }
    if (!root.isMap()) {
      angles.addList(root);
      return "list of numbers";
    }
    if (Records.isSplit(root)) {
      angles.addRecords(Records.ofSplit(file, root));
      return "table as JSON";
    }
    if (Records.isNumbered(root)) {
      angles.addRecords(root.entries().stream().map(row -> Fields.of(file, row.value())).toList());
      return "table as JSON";
    }
    if (root.entries().stream().allMatch(entry -> entry.value().isScalar())) {
      for (Entry entry : root.entries()) {
        angles.add(entry.value().line(), entry.key().text(file, "a name"), entry.value().text());
      }
      return "names with a value each";
    }
    Fields fields = Fields.of(file, root);
    Optional<Literal> vector =
        fields.find(VECTOR.subList(0, 1)).or(() -> fields.find(VECTOR, value -> !value.isScalar()));
    Optional<Literal> column = fields.find(List.of("value", "angle"), value -> !value.isScalar());
    String form = "table as JSON";
    if (vector.isPresent() == column.isPresent() && root.entries().size() > 1) {
      throw file.error(
          root.line(),
          "the order of several lists is ambiguous: save one, under the key \"parameters\"");
    } else if (column.isPresent()) {
      angles.addRecords(Records.ofColumns(file, "value", column.get(), fields));
    } else {
      form = addAll(vector.orElse(root.entries().get(0).value()));
    }
    // A single number beside the vector is a setting or a result, and no entry of it.
    fields.takeAll(
        (name, value) -> {
          AngleCollector.requireRadians(file, value.line(), value.isScalar() ? value.text() : name);
          boolean apart = value.isScalar() && !Remarks.isAltering(name);
          if (apart) {
            file.leaveOut("the key " + TextFile.quote(name));
          }
          return apart || root.entries().size() == 1;
        });
    Remarks.requireKeys(file, fields);
    return form;
  }
}
