package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types, answered as the view's own code would see them. */
final class TypeSystem {
  static final String OBJECT = "java.lang.Object";
  static final String STRING = "java.lang.String";
  static final String NUMBER = "java.lang.Number";
  static final String BOOLEAN = "java.lang.Boolean";
  static final String COLLECTION = "java.util.Collection";
  static final String LIST = "java.util.List";
  static final String MAP = "java.util.Map";
  static final String OBSERVABLE_LIST = "javafx.collections.ObservableList";
  static final String OBSERVABLE_VALUE = "javafx.beans.value.ObservableValue";
  static final String PROPERTY = "javafx.beans.property.Property";

  private static final Pattern PACKAGE = Pattern.compile("@[\\w.]+ |\\b[a-z]\\w*\\.");

  private final Elements elements;
  private final Types types;
  private final TypeElement view;
  private final Map<String, Optional<TypeElement>> found = new HashMap<>();

  TypeSystem(ProcessingEnvironment environment, TypeElement view) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.view = view;
  }

  Types javac() {
    return types;
  }

  @Nullable TypeElement find(String name) {
    return found.computeIfAbsent(name, this::lookUp).orElse(null);
  }

  private Optional<TypeElement> lookUp(String name) {
    ModuleElement module = elements.getModuleOf(view);
    return Optional.ofNullable(
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name));
  }

  /** The simple names of a package's classes. */
  List<String> classesIn(String packageName) {
    return elements.getAllPackageElements(packageName).stream()
        .flatMap(owner -> owner.getEnclosedElements().stream())
        .filter(this::isAccessible)
        .map(type -> type.getSimpleName().toString())
        .toList();
  }

  /** A class of the JDK, JavaFX or Buckler that generated code needs. */
  TypeElement element(String name) {
    TypeElement element = find(name);
    if (element == null) {
      throw new Mistake(
          LayoutError.UNKNOWN_TYPE, "The layout needs " + name + ", which is not on the path.");
    }
    return element;
  }

  DeclaredType type(String name, TypeMirror... arguments) {
    return types.getDeclaredType(element(name), arguments);
  }

  TypeMirror primitive(TypeKind kind) {
    return types.getPrimitiveType(kind);
  }

  TypeMirror nothing() {
    return types.getNoType(TypeKind.VOID);
  }

  static @Nullable TypeElement elementOf(TypeMirror type) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      return elementOf(((TypeVariable) type).getUpperBound());
    }
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  /** The primitive that the type is or wraps, or else {@code NONE}. */
  TypeKind primitiveKind(TypeMirror type) {
    return switch (nameOf(type)) {
      case BOOLEAN -> TypeKind.BOOLEAN;
      case "java.lang.Character" -> TypeKind.CHAR;
      case "java.lang.Byte" -> TypeKind.BYTE;
      case "java.lang.Short" -> TypeKind.SHORT;
      case "java.lang.Integer" -> TypeKind.INT;
      case "java.lang.Long" -> TypeKind.LONG;
      case "java.lang.Float" -> TypeKind.FLOAT;
      case "java.lang.Double" -> TypeKind.DOUBLE;
      default -> TypeKind.NONE;
    };
  }

  /** The qualified name of the type's class, or of a primitive's wrapper. */
  String nameOf(TypeMirror type) {
    TypeElement element = elementOf(boxed(type));
    return element == null ? "" : element.getQualifiedName().toString();
  }

  /** Whether a value of the type is an instance of the other's class, type arguments aside. */
  boolean is(TypeMirror type, TypeMirror other) {
    return type.getKind() != TypeKind.ERROR
        && types.isSubtype(types.erasure(boxed(type)), types.erasure(boxed(other)));
  }

  boolean is(TypeMirror type, String name) {
    TypeElement other = find(name);
    return other != null && type.getKind() != TypeKind.NULL && is(type, other.asType());
  }

  boolean sameClass(TypeMirror one, TypeMirror other) {
    return types.isSameType(types.erasure(one), types.erasure(other));
  }

  /** The type of a new instance. FXML has no type arguments, so each is taken to be its bound. */
  DeclaredType instantiate(TypeElement element) {
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : element.getTypeParameters()) {
      List<? extends TypeMirror> bounds = parameter.getBounds();
      if (bounds.size() > 1 || (bounds.size() == 1 && hasForeignVariable(bounds.get(0)))) {
        return (DeclaredType) types.erasure(element.asType());
      }
      arguments.add(bounds.isEmpty() ? type(OBJECT) : bounds.get(0));
    }
    return types.getDeclaredType(element, arguments.toArray(TypeMirror[]::new));
  }

  /** A type argument of one of the type's supertypes, as declared. Object if that is raw. */
  TypeMirror argument(TypeMirror type, String supertype, int index) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      return argument(((TypeVariable) type).getUpperBound(), supertype, index);
    }
    if (nameOf(type).equals(supertype)) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      return arguments.isEmpty() ? type(OBJECT) : arguments.get(index);
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      if (is(parent, supertype)) {
        return argument(parent, supertype, index);
      }
    }
    return type(OBJECT);
  }

  /** The nearest supertype that a variable in the layout class can be declared with. */
  TypeMirror denotable(TypeMirror type) {
    if (type instanceof WildcardType wildcard && type.getKind() == TypeKind.WILDCARD) {
      return wildcard.getExtendsBound() == null
          ? type(OBJECT)
          : denotable(wildcard.getExtendsBound());
    }
    if (type.getKind() == TypeKind.INTERSECTION) {
      return types.erasure(type);
    }
    if (!hasForeignVariable(type)) {
      return type;
    }
    if (type.getKind() == TypeKind.TYPEVAR) {
      TypeMirror bound = ((TypeVariable) type).getUpperBound();
      return hasForeignVariable(bound) ? types.erasure(bound) : denotable(bound);
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return types.erasure(type);
    }
    DeclaredType declared = (DeclaredType) type;
    return types.getDeclaredType(
        (TypeElement) declared.asElement(),
        declared.getTypeArguments().stream()
            .map(it -> hasForeignVariable(it) ? types.getWildcardType(denotable(it), null) : it)
            .toArray(TypeMirror[]::new));
  }

  /** Whether the type mentions a captured wildcard, or a type variable that is not the view's. */
  boolean hasForeignVariable(TypeMirror type) {
    return mentions(
        type,
        part ->
            part.getKind() == TypeKind.TYPEVAR
                && !view.getTypeParameters().contains(((TypeVariable) part).asElement()));
  }

  static boolean mentions(@Nullable TypeMirror type, Predicate<TypeMirror> wanted) {
    if (type == null) {
      return false;
    }
    return wanted.test(type)
        || switch (type.getKind()) {
          case DECLARED ->
              ((DeclaredType) type)
                  .getTypeArguments().stream().anyMatch(it -> mentions(it, wanted));
          case ARRAY -> mentions(((ArrayType) type).getComponentType(), wanted);
          case WILDCARD ->
              mentions(((WildcardType) type).getExtendsBound(), wanted)
                  || mentions(((WildcardType) type).getSuperBound(), wanted);
          default -> false;
        };
  }

  /** Whether the layout class, which lies in the view's package, may use the element. */
  boolean isAccessible(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    boolean visible =
        modifiers.contains(Modifier.PUBLIC)
            || (!modifiers.contains(Modifier.PRIVATE)
                && elements.getPackageOf(element).equals(elements.getPackageOf(view)));
    return visible
        && !(element instanceof TypeElement
            && element.getEnclosingElement() instanceof TypeElement outer
            && !isAccessible(outer));
  }

  /** A type as a message shows it, without packages. */
  static String describe(TypeMirror type) {
    return type.getKind() == TypeKind.NULL
        ? "null"
        : PACKAGE.matcher(type.toString()).replaceAll("");
  }

  /** The class of a type as a message shows it, without type arguments. */
  String describeClass(TypeMirror type) {
    return describe(types.erasure(type));
  }
}
