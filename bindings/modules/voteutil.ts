import { items, type List, LuaTable } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";

interface Ballot {
  /** The number of votes for each option. The first is yes. */
  options: List<number>;
}

type Outcome = [option?: number, votes?: number];

/** The option that has more votes than any other. */
function leader({ options }: Ballot): Outcome {
  const counts = items(options);
  const most = Math.max(0, ...counts);
  const isAlone = most > 0 && counts.indexOf(most) === counts.lastIndexOf(most);
  return isAlone ? [counts.indexOf(most) + 1, most] : [undefined, undefined];
}

function unopposed(ballot: Ballot): Outcome {
  return items(ballot.options).filter((count) => count > 0).length > 1 ? [] : leader(ballot);
}

const onlyYes = (outcome: Outcome): Outcome => (outcome[0] === 1 ? outcome : []);

/** The `voteutil` module: the ways to count a vote on a slash command. */
export class VoteRules extends Functions {
  /** The option that everybody who voted chose, and its votes. */
  DefaultUnanimousVote(_params: Value, ballot: Ballot): [option?: number, votes?: number] {
    return unopposed(ballot);
  }

  /** The option with the most votes, and its votes. A tie gives nil. */
  DefaultMajorityVote(_params: Value, ballot: Ballot): [option?: number, votes?: number] {
    return leader(ballot);
  }

  /** Like `DefaultUnanimousVote`, but only if the answer is yes. */
  YesNoUnanimousVote(_params: Value, ballot: Ballot): [option?: number, votes?: number] {
    return onlyYes(unopposed(ballot));
  }

  /** Like `DefaultMajorityVote`, but only if the answer is yes. */
  YesNoMajorityVote(_params: Value, ballot: Ballot): [option?: number, votes?: number] {
    return onlyYes(leader(ballot));
  }

  /** Lets a vote start at any time. */
  DefaultCanStartVote(): [allowed: boolean, reason: undefined] {
    return [true, undefined];
  }
}

export function voteUtil(game: GameContext): object {
  return new VoteRules(game, new LuaTable());
}
