#!/usr/bin/env riser
// What reified generics are for: one generic heap sorts Doubles, and boxes none of them. Compare the time and the bytes
// allocated with those of the same command after `--generics=erased`, which is how the JVM runs it. Then try 5000000.
//
//   riser --stats scripts/unboxed.sc 20000

import scala.collection.mutable.ArrayBuffer

class Heap[T](using order: Ordering[T]):
  private val items = ArrayBuffer.empty[T]

  def add(item: T): Unit =
    var at = items.length
    items += item
    while at > 0 && order.lt(item, items((at - 1) / 2)) do
      items(at) = items((at - 1) / 2)
      at = (at - 1) / 2
    items(at) = item

  def takeLeast(): T =
    val (least, item) = (items(0), items.remove(items.length - 1))
    var (at, child) = (0, smallerChild(0))
    while child < items.length && order.lt(items(child), item) do
      items(at) = items(child)
      at = child
      child = smallerChild(at)
    if items.nonEmpty then items(at) = item
    least

  private def smallerChild(parent: Int): Int =
    val left = 2 * parent + 1
    if left + 1 < items.length && order.lt(items(left + 1), items(left)) then left + 1 else left

val count = args.headOption.fold(1000000)(_.toInt)
val (heap, random, start) = (Heap[Double](), scala.util.Random(1), System.nanoTime())
for _ <- 1 to count do heap.add(random.nextDouble())
val sorted = Array.fill(count)(heap.takeLeast())

for percent <- Seq(1, 50, 99) do println(f"$percent%2d%% of $count%,d random numbers are below ${sorted(count / 100 * percent)}%.5f")
Console.err.println(f"${(System.nanoTime() - start) / 1e6}%.0f ms")
