/** A heap of ids with the lowest score on top. Among equal scores the highest id is on top. */
export class ScoreHeap {
  size = 0;
  // Plain arrays, as a search makes a heap each time and typed ones are slow to allocate. The first is one of doubles.
  readonly scores = [0.5];
  readonly ids = [0];

  push(id: number, score: number): void {
    const { ids, scores } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      const above = scores[parent];
      if (above < score || (above === score && ids[parent] > id)) break;
      scores[at] = above;
      ids[at] = ids[parent];
      at = parent;
    }
    scores[at] = score;
    ids[at] = id;
  }

  /** Removes the top, and returns its id. */
  pop(): number {
    const top = this.ids[0];
    const last = --this.size;
    this.replaceTop(this.ids[last], this.scores[last]);
    return top;
  }

  replaceTop(id: number, score: number): void {
    const { ids, scores, size } = this;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size) {
        const left = scores[child];
        const right = scores[child + 1];
        child += left === right ? +(ids[child + 1] > ids[child]) : +(right < left);
      }
      const below = scores[child];
      if (score < below || (score === below && id > ids[child])) break;
      scores[at] = below;
      ids[at] = ids[child];
      at = child;
    }
    scores[at] = score;
    ids[at] = id;
  }

  /** Keeps the best `limit` entries that it is offered, and tells whether this is one of them. */
  offer(id: number, score: number, limit: number): boolean {
    if (this.size < limit) this.push(id, score);
    else if (score > this.scores[0] || (score === this.scores[0] && id < this.ids[0])) this.replaceTop(id, score);
    else return false;
    return true;
  }
}
