/** A binary heap of words whose keys may change. The least key comes first, then the least word. */
export class WordQueue {
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private readonly keys: Float64Array;
  size = 0;

  constructor(words: number) {
    this.heap = new Int32Array(words);
    this.places = new Int32Array(words).fill(-1);
    this.keys = new Float64Array(words);
  }

  has(word: number): boolean {
    return this.places[word]! >= 0;
  }

  /** Adds a word, or changes its key. */
  set(word: number, key: number): void {
    this.keys[word] = key;
    this.settle(word, this.has(word) ? this.places[word]! : this.size++);
  }

  pop(): number {
    const first = this.heap[0]!;
    if (--this.size > 0) this.settle(this.heap[this.size]!, 0);
    this.places[first] = -1;
    return first;
  }

  private settle(word: number, from: number): void {
    const { heap } = this;
    let place = from;
    while (place > 0 && this.precedes(word, heap[(place - 1) >> 1]!)) {
      this.put(heap[(place - 1) >> 1]!, place);
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size && this.precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!this.precedes(heap[child]!, word)) break;
      this.put(heap[child]!, place);
      place = child;
    }
    this.put(word, place);
  }

  private precedes(a: number, b: number): boolean {
    const { keys } = this;
    return keys[a]! < keys[b]! || (keys[a] === keys[b] && a < b);
  }

  private put(word: number, place: number): void {
    this.heap[place] = word;
    this.places[word] = place;
  }
}
