//! The parts of Scala's and Java's libraries that Riser leaves out on purpose, so that using one is refused by name.

const REFLECTION: &str = "reflective operations";
const THREADS: &str = "threads and futures";
const JAVA: &str = "Java libraries beyond Riser's own";
const MATCH_TYPES: &str = "match types";
const MANIFESTS: &str = "manifests";
const RARE_MAPS: &str = "`OpenHashMap` and `CollisionProofHashMap`";
const BUFFERS: &str = "byte and character buffers";
const MATCHER_STATE: &str = "`hitEnd`, `requireEnd` and changes to a matcher's pattern or bounds";
pub(super) const NETWORK: &str = "networking and URLs other than those of files";
pub(super) const RUNTIME: &str = "the internals of `scala.runtime`";
const SUBPROCESSES: &str = "subprocesses";
const FILE_ATTRIBUTES: &str = "file channels, visitors and attribute views";
const UNICODE_TABLES: &str = "the names and directionalities of characters";
const WEAK_REFERENCES: &str = "weak and soft references";

/// Only a file has one, so a text in its place is meant as an address on the network.
pub(super) const URL: &str = "java.net.URL";

/// A qualified name belongs to the feature of the first entry that it starts with. A name that is written alone is looked
/// up under `java.lang`.
const FEATURES: &[(&str, &str)] = &[
    ("scala.quoted", "macros"),
    ("scala.compiletime", "the operations of `scala.compiletime`"),
    ("scala.deriving", "mirrors and `derives` clauses"),
    ("scala.reflect.Selectable", "structural types"),
    ("java.lang.Selectable", "structural types"),
    ("scala.reflect.", REFLECTION),
    ("java.lang.reflect", REFLECTION),
    ("java.lang.Class.forName", REFLECTION),
    ("java.lang.Class.newInstance", REFLECTION),
    ("java.lang.Class.getDeclar", REFLECTION),
    ("java.lang.Class.getField", REFLECTION),
    ("java.lang.Class.getMethod", REFLECTION),
    ("java.lang.Class.getConstructor", REFLECTION),
    ("java.lang.Class.getAnnotation", REFLECTION),
    ("java.lang.Class.getGeneric", REFLECTION),
    ("java.lang.Class.getInterfaces", REFLECTION),
    ("java.lang.Thread", THREADS),
    ("scala.concurrent", THREADS),
    ("scala.collection.parallel", THREADS),
    ("java.util.concurrent", THREADS),
    ("scala.xml", "XML literals"),
    ("scala.collection.concurrent", "concurrent collections"),
    ("scala.collection.convert", JAVA),
    ("scala.collection.JavaConverters", JAVA),
    ("scala.jdk.", JAVA),
    ("scala.collection.mutable.OpenHashMap", RARE_MAPS),
    ("scala.collection.mutable.CollisionProofHashMap", RARE_MAPS),
    ("scala.util.parsing", "parser combinators"),
    ("scala.io.StdIn.readf", "`MessageFormat` patterns"),
    ("java.lang.Manifest", MANIFESTS),
    ("java.lang.manifest", MANIFESTS),
    ("java.lang.OptManifest", MANIFESTS),
    ("scala.language.experimental", "experimental features"),
    ("scala.util.FromDigits", "experimental features"),
    ("scala.annotation.MacroAnnotation", "macros"),
    ("java.util.regex.Matcher.hitEnd", MATCHER_STATE),
    ("java.util.regex.Matcher.requireEnd", MATCHER_STATE),
    ("java.util.regex.Matcher.use", MATCHER_STATE),
    ("java.util.regex.Pattern.CANON_EQ", "canonical equivalences in patterns"),
    ("java.util.List.", JAVA),
    ("java.util.Map.", JAVA),
    ("java.util.stream.", JAVA),
    ("java.util.Scanner.find", JAVA),
    ("java.util.Scanner.skip", JAVA),
    ("java.util.Scanner.match", JAVA),
    ("java.util.Base64.getMime", JAVA),
    ("java.util.UUID.nameUUID", JAVA),
    ("java.nio.charset.CharsetDecoder.decode", BUFFERS),
    ("java.nio.charset.CharsetEncoder.encode", BUFFERS),
    ("java.nio.charset.Charset.decode", BUFFERS),
    ("java.nio.charset.Charset.encode", BUFFERS),
    ("java.util.Locale.", "locales other than English"),
    ("scala.ref.", WEAK_REFERENCES),
    ("java.lang.ref.", WEAK_REFERENCES),
    ("scala.sys.process", SUBPROCESSES),
    ("java.lang.Process", SUBPROCESSES),
    ("java.lang.Runtime.exec", SUBPROCESSES),
    ("java.lang.Runtime.addShutdownHook", THREADS),
    ("scala.sys.addShutdownHook", THREADS),
    ("scala.sys.allThreads", THREADS),
    ("java.lang.InheritableThreadLocal", THREADS),
    ("java.lang.invoke", REFLECTION),
    ("java.lang.System.load", "native libraries"),
    ("java.lang.System.console", JAVA),
    ("java.lang.System.getLogger", JAVA),
    ("java.lang.System.getProperties", JAVA),
    ("java.util.Arrays.spliterator", JAVA),
    ("java.lang.Character.getName", UNICODE_TABLES),
    ("java.lang.Character.codePointOf", UNICODE_TABLES),
    ("java.lang.Character.getDirectionality", UNICODE_TABLES),
    ("java.lang.Character.DIRECTIONALITY", UNICODE_TABLES),
    ("java.net", NETWORK),
    ("java.lang.ClassLoader.", REFLECTION),
    ("java.security.MessageDigest.", JAVA),
    ("java.util.HexFormat.", JAVA),
    ("java.io.ObjectInput", "serialization streams"),
    ("java.io.ObjectOutput", "serialization streams"),
    ("java.nio.file.Files.newByteChannel", FILE_ATTRIBUTES),
    ("java.nio.file.Files.walkFileTree", FILE_ATTRIBUTES),
    ("java.nio.file.Files.readAttributes", FILE_ATTRIBUTES),
    ("java.nio.file.Files.getAttribute", FILE_ATTRIBUTES),
    ("java.nio.file.Files.setAttribute", FILE_ATTRIBUTES),
    ("java.nio.file.Files.getPosix", FILE_ATTRIBUTES),
    ("java.nio.file.Files.setPosix", FILE_ATTRIBUTES),
    ("java.nio.file.Files.getOwner", FILE_ATTRIBUTES),
    ("java.nio.file.Files.setOwner", FILE_ATTRIBUTES),
    ("java.nio.file.Files.getFileStore", FILE_ATTRIBUTES),
    ("java.nio.file.Files.getFileAttributeView", FILE_ATTRIBUTES),
    ("java.lang.Class.getEnclosing", REFLECTION),
    ("java.lang.Class.getEnumConstants", REFLECTION),
    ("java.lang.Class.getModifiers", REFLECTION),
    ("java.lang.Class.getTypeParameters", REFLECTION),
    ("java.lang.Class.getClasses", REFLECTION),
];

/// The types of `object Tuple` that compute with the types of elements.
const TUPLE_TYPES: &str = "Append Concat Contains Disjoint Drop Elem Filter FlatMap Fold Head Init InverseMap IsMappedBy \
    Last Map Reverse Size Split Tail Take Union Zip";

/// The feature that the missing definition with this qualified name is part of.
pub(super) fn feature_of(path: &str) -> Option<&'static str> {
    if path.strip_prefix("scala.Tuple.").is_some_and(|name| TUPLE_TYPES.split(' ').any(|known| known == name)) {
        return Some(MATCH_TYPES);
    }
    // Any object has these on the JVM, and any collection has `par` with the library of parallel collections.
    let is_parallel = path.starts_with("scala.collection.") && path.ends_with(".par");
    if is_parallel || [".wait", ".notify", ".notifyAll"].iter().any(|member| path.ends_with(member)) {
        return Some(THREADS);
    }
    // A prefix that ends in a dot also stands for the package itself.
    let matches = |prefix: &str| path.starts_with(prefix) || prefix.strip_suffix('.') == Some(path);
    FEATURES.iter().find(|(prefix, _)| matches(prefix)).map(|(_, feature)| *feature)
}
