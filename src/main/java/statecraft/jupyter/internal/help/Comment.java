package statecraft.jupyter.internal.help;

import com.sun.source.doctree.DeprecatedTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.doctree.ValueTree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A Javadoc comment as plain text.
 *
 * @param summary its first sentence
 * @param parameters what it says of each parameter or record component
 */
record Comment(String summary, String text, Map<String, String> parameters) {
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ", "minus", "−", "pi", "π");

  static Comment of(String sentence) {
    return new Comment(sentence, sentence, Map.of());
  }

  static Comment of(DocCommentTree tree) {
    Map<String, String> parameters = new HashMap<>();
    String summary = plain(tree.getFirstSentence());
    StringBuilder tags = new StringBuilder();
    for (DocTree tag : tree.getBlockTags()) {
      if (tag instanceof ParamTree parameter) {
        String description = plain(parameter.getDescription());
        parameters.put(parameter.getName().toString(), description);
        tags.append("\n" + parameter.getName() + ": " + description);
      } else if (tag instanceof ReturnTree result) {
        tags.append("\nReturns " + plain(result.getDescription()));
      } else if (tag instanceof ThrowsTree thrown) {
        tags.append("\nThrows " + thrown.getExceptionName() + " " + plain(thrown.getDescription()));
      } else if (tag instanceof DeprecatedTree deprecated) {
        summary = "Deprecated: " + plain(deprecated.getBody());
        tags.append("\n" + summary);
      }
    }
    return new Comment(summary, (plain(tree.getFullBody()) + "\n" + tags).strip(), parameters);
  }

  private static String plain(List<? extends DocTree> parts) {
    StringBuilder text = new StringBuilder();
    boolean verbatim = false;
    for (DocTree part : parts) {
      if (part instanceof StartElementTree start) {
        String element = start.getName().toString().toLowerCase(Locale.ROOT);
        verbatim |= element.equals("pre");
        text.append(
            switch (element) {
              case "p", "pre", "h2", "h3" -> "\n\n";
              case "br", "tr" -> "\n";
              case "li" -> "\n- ";
              case "sup" -> "^";
              case "sub" -> "_";
              default -> "";
            });
      } else if (part instanceof EndElementTree end) {
        String element = end.getName().toString().toLowerCase(Locale.ROOT);
        verbatim &= !element.equals("pre");
        text.append(List.of("pre", "ul", "ol").contains(element) ? "\n\n" : "");
      } else {
        text.append(verbatim ? inline(part) : inline(part).replaceAll("\\s+", " "));
      }
    }
    return text.toString().replaceAll(" +\n", "\n").replaceAll("\n{3,}", "\n\n").strip();
  }

  private static String inline(DocTree part) {
    if (part instanceof TextTree text) {
      return text.getBody();
    }
    if (part instanceof LiteralTree literal) {
      return literal.getBody().getBody();
    }
    if (part instanceof LinkTree link) {
      return link.getLabel().isEmpty() ? name(link.getReference()) : plain(link.getLabel());
    }
    if (part instanceof ValueTree value) {
      return name(value.getReference());
    }
    if (part instanceof ReturnTree result) {
      return "Returns " + plain(result.getDescription()) + ".";
    }
    return part instanceof EntityTree entity
        ? ENTITIES.getOrDefault(entity.getName().toString(), part.toString())
        : "";
  }

  private static String name(DocTree reference) {
    return String.valueOf(reference).replaceFirst("^#", "").replace('#', '.');
  }
}
