package org.mdsp.search.internal.problem;

/** A binary heap of indices into an array of keys, for keys that only fall while they are in it. */
public final class MinHeap {
  private final long[] key;
  private final int[] heap;

  /** Each index's place in the heap, counted from 1; 0 when it is absent. */
  private final int[] place;

  private int size;

  public MinHeap(long[] key) {
    this.key = key;
    heap = new int[key.length + 1];
    place = new int[key.length];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds the index, or moves it up after its key fell. */
  public void lower(int index) {
    int at = place[index] == 0 ? ++size : place[index];
    for (; at > 1 && key[heap[at / 2]] > key[index]; at /= 2) {
      put(at, heap[at / 2]);
    }
    put(at, index);
  }

  public int peek() {
    return heap[1];
  }

  public int remove() {
    int least = heap[1];
    int last = heap[size--];
    int at = 1;
    while (2 * at <= size) {
      int child = 2 * at < size && key[heap[2 * at + 1]] < key[heap[2 * at]] ? 2 * at + 1 : 2 * at;
      if (key[heap[child]] >= key[last]) {
        break;
      }
      put(at, heap[child]);
      at = child;
    }
    put(at, last);
    place[least] = 0;
    return least;
  }

  private void put(int at, int index) {
    heap[at] = index;
    place[index] = at;
  }
}
