import { wordsIn } from './unreadable.js';

const HOLD = String.raw`(?:(?<!thres)hold|held|(?:ge)?sperr|bloq|block|quarant|保留|扣留|冻结|凍結|보류)[a-zéè]*`;
const NOT = 'no|not|non|never|off|without|w o|no longer|un|de|nicht|keine?|ohne|sans|pas|sin|sem|[无無未非不]';
const ENDED =
  'released|lifted|removed|clear(?:ed)?|ended|resolved|cancell?ed|closed|expired|aufgehoben|lev[ée]e?|已?解除|已?取消|해제';

const NAMES_HOLD = new RegExp(HOLD);
/** Only these forms take a hold back. In `Non-conformance hold` and `Off-spec hold`, the same words do not. */
const NO_HOLD = new RegExp(
  `^(?:\\d+ ?)?(?:(?:${NOT})(?: on| in| de| en| active| open)? ?${HOLD}s?|(?:${ENDED})(?: from)? ?${HOLD}` +
    `|(?:\\w+ )?${HOLD} ?(?:is |was |has been )?(?:${ENDED}|off|free|none|no|false|なし|無し|없음)(?: by \\w+)?)$`,
);
/** Elsewhere they leave it open, as does any past tense that is not known to put a hold on. */
const DOUBT = new RegExp(
  String.raw`\b(?:${NOT}|${ENDED}|release|free|was|ex|prev\w*|former\w*|after|future|over|ok|end|done|complete|n|0` +
    String.raw`|withdrawn|gone|inactive|from|(?!blocked|quarantined|requested|placed|applied|required|needed|failed|damaged|speed)\w{3,}ed)\b` +
    `|(?:un|no|de|pre ?|post ?|dé|des|ent|[无無未非不])${HOLD}|解除|取消|해제`,
);
/** What follows these is why the lot is held. */
const REASON = /(?<=hold|held) (?:for|until|till|pending|awaiting|waiting|due to|no(?! longer| more)|missing) .+/;

/** What a phrase with a word for a hold in it says: `QA hold`, `Hold lifted`, `Hold: no boards`. */
export function holdIn(text: string): boolean | 'unclear' | undefined {
  const words = wordsIn(text);
  if (!NAMES_HOLD.test(words)) return undefined;
  if (NO_HOLD.test(words)) return false;
  return DOUBT.test(words.replace(REASON, '')) ? 'unclear' : true;
}
