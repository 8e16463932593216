package dev.buckler.processor.template;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Compares the branches of each exhaustive selector with the cases of its sealed type. */
final class CoverageCheck extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final String SELECTOR = "dev.buckler.view.template.Selector";

  private final Trees trees;
  private final Types types;

  CoverageCheck(Trees trees, Types types) {
    this.trees = trees;
    this.types = types;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    if (call.getMethodSelect() instanceof MemberSelectTree method
        && method.getIdentifier().contentEquals("exhaustive")
        && selectorMethod(call).equals("exhaustive")) {
      check(method);
    }
    return super.visitMethodInvocation(call, null);
  }

  /** Walks the chain of calls back from {@code end} to {@code Selector.of}. */
  private void check(MemberSelectTree end) {
    List<TypeElement> branches = new ArrayList<>();
    ExpressionTree link = end.getExpression();
    while (bare(link) instanceof MethodInvocationTree call) {
      String method = selectorMethod(call);
      boolean takesClass = method.equals("of") || method.equals("type");
      TypeElement named = takesClass ? classIn(call) : null;
      if (named != null && method.equals("of")) {
        compare(named, branches, end);
        return;
      } else if (method.isEmpty()
          || (takesClass && named == null)
          || !(call.getMethodSelect() instanceof MemberSelectTree select)) {
        break;
      } else {
        if (named != null) {
          branches.add(named);
        }
        link = select.getExpression();
      }
    }
    report(
        SelectorMistake.UNREADABLE,
        end,
        "The cases of this selector cannot be checked. Write it as one expression with class literals, from Selector.of to exhaustive, or end it with otherwise.");
  }

  private void compare(TypeElement type, List<TypeElement> branches, Tree where) {
    List<TypeElement> missing = uncovered(type, branches);
    if (missing.contains(type) && !type.getModifiers().contains(Modifier.SEALED)) {
      report(
          SelectorMistake.NOT_SEALED,
          where,
          "%s is not sealed, so no branches can cover it. Seal it, or end with otherwise."
              .formatted(type.getSimpleName()));
    } else if (!missing.isEmpty()) {
      List<String> names =
          missing.stream().map(each -> each.getSimpleName().toString()).distinct().toList();
      report(
          SelectorMistake.MISSING_CASE,
          where,
          "The selector of %s has no branch for %s. Add .type(%s.class, view), or end with otherwise."
              .formatted(type.getSimpleName(), String.join(", ", names), names.get(0)));
    }
  }

  private List<TypeElement> uncovered(TypeElement type, List<TypeElement> branches) {
    for (TypeElement branch : branches) {
      if (types.isSubtype(types.erasure(type.asType()), types.erasure(branch.asType()))) {
        return List.of();
      }
    }
    boolean hasOwnInstances = !type.getModifiers().contains(Modifier.ABSTRACT);
    if (hasOwnInstances || type.getPermittedSubclasses().isEmpty()) {
      return List.of(type);
    }
    return type.getPermittedSubclasses().stream()
        .flatMap(
            permitted -> uncovered((TypeElement) types.asElement(permitted), branches).stream())
        .toList();
  }

  /** The name of the selector's method that {@code call} calls, or "" for any other method. */
  private String selectorMethod(MethodInvocationTree call) {
    Element method = trees.getElement(pathOf(call.getMethodSelect()));
    return method != null
            && method.getEnclosingElement() instanceof TypeElement owner
            && owner.getQualifiedName().contentEquals(SELECTOR)
        ? method.getSimpleName().toString()
        : "";
  }

  /** The class that the first argument of {@code call} stands for, if its type tells. */
  private @Nullable TypeElement classIn(MethodInvocationTree call) {
    return !call.getArguments().isEmpty()
            && trees.getTypeMirror(pathOf(call.getArguments().get(0))) instanceof DeclaredType token
            && token.getTypeArguments().size() == 1
            && token.getTypeArguments().get(0) instanceof DeclaredType named
        ? (TypeElement) named.asElement()
        : null;
  }

  private static ExpressionTree bare(ExpressionTree expression) {
    return expression instanceof ParenthesizedTree outer ? bare(outer.getExpression()) : expression;
  }

  private TreePath pathOf(Tree descendant) {
    return new TreePath(getCurrentPath(), descendant);
  }

  private void report(SelectorMistake mistake, Tree where, String message) {
    trees.printMessage(
        mistake.kind(),
        message + " [" + mistake.code() + "]",
        where,
        getCurrentPath().getCompilationUnit());
  }
}
