// A hash table whose nodes also form a doubly linked list, in the order of their arrival.
package scala.collection
package mutable

private[collection] final class LinkedNode[K, V](nodeHash: Int, nodeKey: K, nodeValue: V)
    extends HashNode[K, V](nodeHash, nodeKey, nodeValue):
  var earlier: LinkedNode[K, V] = null
  var later: LinkedNode[K, V] = null

private[collection] final class LinkedHashTable[K, V]
    extends HashTable[K, V](HashTable.DefaultCapacity, HashTable.DefaultLoadFactor):
  private var oldest: LinkedNode[K, V] = null
  private var newest: LinkedNode[K, V] = null

  override protected def newNode(hash: Int, key: K, value: V): HashNode[K, V] =
    val node = new LinkedNode[K, V](hash, key, value)
    node.earlier = newest
    if newest == null then oldest = node else newest.later = node
    newest = node
    node

  override def remove(key: K): HashNode[K, V] =
    val node = super.remove(key).asInstanceOf[LinkedNode[K, V]]
    if node != null then
      if node.earlier == null then oldest = node.later else node.earlier.later = node.later
      if node.later == null then newest = node.earlier else node.later.earlier = node.earlier
      node.earlier = null
      node.later = null
    node

  override def clear(): Unit =
    super.clear()
    oldest = null
    newest = null

  // A walk takes the list for the only chain.
  override def chains: Int = 1
  override def chain(index: Int): HashNode[K, V] = oldest
  override def after(node: HashNode[K, V]): HashNode[K, V] = node.asInstanceOf[LinkedNode[K, V]].later

  def first: HashNode[K, V] = oldest
  def last: HashNode[K, V] = newest
