// Rounds and orders that algebra knows.
import { arithmeticOf } from "./field.js";

/** Gives the group of each item. */
type Round = (item: number) => number;

/**
 * Rounds for `groups` groups of `size`, in which item `seat * groups + group` starts in that group. Nobody meets
 * twice in pairs, nor where `groups` is a power of a prime and at least `size`.
 */
export function roundsFor(groups: number, size: number): Round[] {
  if (groups === 1) return [() => 0];
  if (size === 2) return circleRounds(groups);
  // In round r, those in seat s move on by r × s groups: an orthogonal array, read as a schedule.
  const { plus, times } = arithmeticOf(groups);
  const seatOf = (item: number): number => Math.floor(item / groups);
  const rounds = Array.from(
    { length: groups },
    (_, round): Round =>
      (item) =>
        plus(item % groups, times(round, seatOf(item) % groups)),
  );
  // Those with the same seat have not met yet, so they can play among themselves.
  if (size > 1 && groups % size === 0)
    for (const round of roundsFor(groups / size, size))
      rounds.push((item) => (seatOf(item) * groups) / size + round(item % groups));
  return rounds;
}

/** The circle method: one item sits in the middle and meets each in turn, while the others pair off across it. */
function circleRounds(pairs: number): Round[] {
  const around = 2 * pairs - 1;
  return Array.from({ length: around }, (_, round) => (item) => {
    if (item === pairs) return 0;
    const place = (2 * around + (item < pairs ? item : pairs - item) - round) % around;
    return Math.min(place, around - place);
  });
}

/**
 * A row of a Williams square, in which each item follows each other once. The first row is 0, 1, n − 1, 2, n − 2, …,
 * and each later one adds 1. An odd n needs n more rows, which are the same backwards.
 */
export function williamsItem(items: number, row: number, position: number): number {
  const place = row < items ? position : items - 1 - position;
  return (row + (place % 2 === 1 ? (place + 1) / 2 : items - place / 2)) % items;
}
