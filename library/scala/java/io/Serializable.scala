package java.io

trait Serializable extends Any
