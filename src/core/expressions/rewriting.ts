// Rewriting a term cannot pause, and how long it takes depends on how much of the term changes. So each step
// adds to this running cost, in the units of `due`. The check machine charges the budget for its growth.

export const rewriting = { cost: 0 };
