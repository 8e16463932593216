package dev.buckler.processor.inject;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.buckler.processor.inject.Service.Need;
import dev.buckler.processor.inject.Service.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Writes the two pieces that a catalogue has for each class: its description and its creation. */
final class ServiceCode {
  private final Types types;
  private final KeyCode keys;

  ServiceCode(Elements elements, Types types) {
    this.types = types;
    keys = new KeyCode(elements, types);
  }

  CodeBlock description(int id, Service service) {
    ClassName name = ClassName.get(service.type());
    CodeBlock.Builder code =
        service.reflected()
            ? CodeBlock.builder().add("list.addReflected($T.class)", name)
            : CodeBlock.builder().add("list.add($L, $T.class)", id, name);
    service.lifetime().ifPresent(lifetime -> code.add(".$L()", lifetime.listingMethod));
    if (service.lifetime().isPresent() && !service.registered()) {
      code.add(".onDemand()");
    }
    if (!service.reflected()) {
      addKeys(code, "constructor", service.constructor().needs(), service);
      addKeys(code, "members", service.memberNeeds(), service);
    }
    addKeys(code, "as", service.aliases(), service);
    service.contribution().ifPresent(arguments -> code.add("\n.contributes($L)", arguments));
    return CodeBlock.builder().addStatement(code.build()).build();
  }

  private void addKeys(CodeBlock.Builder code, String method, List<Need> needs, Service service) {
    if (!needs.isEmpty()) {
      code.add("\n.$L($L)", method, keys.keys(needs, service.type()));
    }
  }

  /** Returns one case of a switch expression over the id. */
  CodeBlock creation(int id, Service service) {
    ClassName name = ClassName.get(service.type());
    CodeBlock construct = CodeBlock.of("new $T($L)", name, values(service.constructor(), 0));
    if (service.members().isEmpty()) {
      return CodeBlock.builder().addStatement("case $L -> $L", id, construct).build();
    }
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("case $L ->", id);
    code.addStatement("$T service = $L", name, construct);
    int next = service.constructor().needs().size();
    for (Site member : service.members()) {
      Element element = member.element();
      // The cast reaches a field that the subclass hides.
      CodeBlock target =
          element.getEnclosingElement() instanceof TypeElement owner
                  && !owner.equals(service.type())
              ? CodeBlock.of("(($T) service)", ClassName.get(owner))
              : CodeBlock.of("service");
      code.addStatement(
          element.getKind().isField() ? "$L.$L = $L" : "$L.$L($L)",
          target,
          element.getSimpleName(),
          values(member, next));
      next += member.needs().size();
    }
    return code.addStatement("yield service").endControlFlow().build();
  }

  private CodeBlock values(Site site, int first) {
    List<CodeBlock> values = new ArrayList<>();
    for (VariableElement variable : ServiceReader.variables(site.element())) {
      TypeName erased = TypeName.get(types.erasure(variable.asType()));
      int index = first + values.size();
      values.add(
          erased.equals(ClassName.OBJECT)
              ? CodeBlock.of("values[$L]", index)
              : CodeBlock.of("($T) values[$L]", erased, index));
    }
    return CodeBlock.join(values, ",$W");
  }
}
