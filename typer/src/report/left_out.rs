//! The parts of Scala's and Java's libraries that Riser leaves out on purpose, so that using one is refused by name.

const REFLECTION: &str = "reflective operations";
const THREADS: &str = "threads and futures";

/// A qualified name belongs to the feature of the first entry that it starts with.
const FEATURES: [(&str, &str); 20] = [
    ("scala.quoted", "macros"),
    ("scala.compiletime", "the operations of `scala.compiletime`"),
    ("scala.deriving", "mirrors and `derives` clauses"),
    ("scala.reflect.Selectable", "structural types"),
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
];

/// The feature that the missing definition with this qualified name is part of.
pub(super) fn feature_of(path: &str) -> Option<&'static str> {
    FEATURES.iter().find(|(prefix, _)| path.starts_with(prefix)).map(|(_, feature)| *feature)
}
