/** The ellipsoid method: the minimum of a convex function lies inside, and each cut drops the half that is uphill. */
export class Ellipsoid {
  readonly centre: number[];
  private readonly shape: number[][];

  constructor(centre: readonly number[], radius: number) {
    this.centre = [...centre];
    this.shape = this.centre.map((_, i) => this.centre.map((_, j) => (i === j ? radius ** 2 : 0)));
  }

  /** `slope` is a subgradient at the centre. Returns how far the minimum can be below the value there. */
  cut(slope: readonly number[]): number {
    const { centre, shape } = this;
    const n = centre.length;
    const along = shape.map((row) => row.reduce((sum, entry, j) => sum + entry * slope[j], 0));
    const length = Math.sqrt(along.reduce((sum, entry, i) => sum + entry * slope[i], 0));
    if (!(length > 0)) return 0;
    for (let i = 0; i < n; i++) {
      centre[i] -= along[i] / length / (n + 1);
      for (let j = 0; j < n; j++) {
        const flattened = shape[i][j] - (2 / (n + 1)) * (along[i] / length) * (along[j] / length);
        // In one dimension this is bisection.
        shape[i][j] = n === 1 ? shape[i][j] / 4 : (flattened * n * n) / (n * n - 1);
      }
    }
    return length;
  }
}
