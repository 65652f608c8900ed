import { BestPanel } from "./best.js";
import { ChoosePanel } from "./choose.js";
import { CoverPanel } from "./cover.js";
import { DrawPanel } from "./draw.js";
import { MatchesPanel } from "./matches.js";
import { OrderPanel } from "./order.js";
import { RoundsPanel } from "./rounds.js";
import { TeamsPanel } from "./teams.js";

/** In the order of their tabs. */
export const QUESTIONS = [
  ChoosePanel,
  BestPanel,
  MatchesPanel,
  OrderPanel,
  DrawPanel,
  TeamsPanel,
  RoundsPanel,
  CoverPanel,
];
