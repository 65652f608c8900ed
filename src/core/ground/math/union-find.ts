/** The root of a member's tree in a union-find forest, where a root is its own parent. It halves the path. */
export function rootOf(parents: Int32Array, member: number): number {
  let root = member;
  while (parents[root] !== root) root = parents[root] = parents[parents[root]];
  return root;
}
