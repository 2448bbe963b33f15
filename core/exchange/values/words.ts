import { holdIn } from './holds.js';
import { folded, Unreadable, wordsIn, type Read } from './unreadable.js';

/** What a lot list says of where a lot stands. */
export type ListedState = 'waiting' | 'held' | 'running' | 'finished' | 'scrapped';

/** Letters and digits alone, without accents, so that `On-Hold`, `ON_HOLD` and `on hold` are one word. */
export function keyOf(text: string): string {
  if (/^[a-z\d]*$/i.test(text)) return text.toLowerCase();
  return folded(text)
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .normalize();
}

function vocabulary<Value>(entries: readonly (readonly [Value, string])[]): Map<string, Value> {
  return new Map(entries.flatMap(([value, words]) => words.split(/\s+/).map((word) => [keyOf(word), value] as const)));
}

const FLAGS = vocabulary([
  [true, 'y yes true t x on checked ja j wahr oui vrai si sim verdadero vero 是 はい 有 あり 예 да'],
  [false, 'n no false f off none unchecked nein falsch non faux nao falso 否 いいえ 无 無 なし 아니오 нет'],
]);

const TESTED = 'tested testdone testcomplete testcompleted posttested posttestdone getestet gepruft 已测试 已測試';
const TESTED_STATES = vocabulary([[true, TESTED]]);

const STATES = vocabulary<ListedState>([
  [
    'waiting',
    `w q wait waiting queue queued inqueue ready released release rel active open new created wip idle pending planned
     scheduled available ok normal go free staged arrived received incoming intransit transit moving expected notstarted
     notonhold nothold nohold unheld holdreleased deferred wartend wartet frei freigegeben bereit offen enattente 等待 待机
     待機 待ち 待处理 待處理 排队 就绪 正常 대기`,
  ],
  [
    'held',
    `h hold held onhold holding hld blocked locked quarantine quarantined suspended frozen stopped stop mrb gesperrt
     sperre bloque 保留 保留中 扣留 暂停 暫停 冻结 凍結 보류`,
  ],
  [
    'running',
    `run running inprocess inproc inprogress processing proc started loaded inoven inburnin burning trackedin trackin
     lauft laufend inarbeit encours 运行 运行中 運行中 进行中 進行中 加工中 作业中 作業中 処理中 実行中 진행 진행중`,
  ],
  [
    'finished',
    `done finish finished complete completed comp closed unloaded trackedout trackout shipped teco fertig erledigt
     abgeschlossen termine 完成 已完成 完了 結束 结束 완료 ${TESTED}`,
  ],
  [
    'scrapped',
    'scrap scrapped cancelled canceled terminated verschrottet storniert annule rebut 报废 報廢 取消 廃棄 폐기',
  ],
]);

const URGENCIES = vocabulary([
  [
    1,
    'hot hotlot superhot superhotlot shl bullet rocket critical urgent rush expedite highest veryhigh top eilig dringend 特急 紧急 緊急 加急 急件 至急 긴급',
  ],
  [0.5, 'high hi warm hoch haute 高 急 높음'],
  [
    0,
    'normal standard std regular medium med mid default routine low lowest cold none mittel niedrig 普通 一般 正常 通常 中 低 보통',
  ],
]);

export function readFlag(text: string): Read<boolean> {
  if (/^-?\d+([.,]0+)?$/.test(text)) return !/^0+([.,]0+)?$/.test(text);
  // A tick in Wingdings is stored as ü or þ, and an empty box as ¨.
  if (/^[✓✔☑☒⊠✅🗹√○●■*üþ]\ufe0f?$/u.test(text)) return true;
  if (/^([☐□⬜¨]\ufe0f?|\[ ?\]|\( ?\))$/u.test(text)) return false;
  return FLAGS.get(keyOf(text)) ?? new Unreadable('is neither yes nor no. Write one of those');
}

const NOT_A_STATE = new Unreadable('is not a status that Ovenbird knows. Write waiting, held, running or finished');

export function readState(text: string): Read<ListedState> {
  const state = STATES.get(keyOf(text)) ?? STATES.get(keyOf(text).replace(/^\d+/, ''));
  if (state) return state;
  const hold = holdIn(text);
  if (hold !== undefined) return hold === 'unclear' ? NOT_A_STATE : hold ? 'held' : 'waiting';
  // `Waiting for oven` is waiting, but `Ready to ship` has had its burn-in.
  const words = wordsIn(text);
  const isElsewhere = /\b(not?|off|future|ship|pack|unload|post|final|track ?out|scrap|cool)/.test(words);
  return /^(a?wait|queue|ready)/.test(words) && !isElsewhere ? 'waiting' : NOT_A_STATE;
}

/** Whether a status says that the lot has had its test after burn-in. */
export const saysTested = (text: string): boolean => TESTED_STATES.has(keyOf(text).replace(/^\d+/, ''));

/** A column of holds says yes or no, or names a state. `Active` and `Open` could be said of the lot or of its hold. */
export function readHold(text: string): Read<boolean> {
  const state = /^(active|open|pending|new|created|offen)$/.test(keyOf(text)) ? NOT_A_STATE : readState(text);
  return state instanceof Unreadable ? (NO_REASON.test(keyOf(text)) ? false : readFlag(text)) : state === 'held';
}

const NO_REASON =
  /^(na|nil|nan|ok|normal|free|frei|released|cleared|lifted|removed|resolved|keine?|aucune?|ninguno|正常|없음|notapplicable)$/;

/** Any reason is a hold, unless it says that there is none. */
export function readHoldReason(text: string): Read<boolean> {
  if (readFlag(text) === false || NO_REASON.test(keyOf(text))) return false;
  const hold = holdIn(text);
  return hold === 'unclear'
    ? new Unreadable('may or may not be a hold. Write the reason alone, or nothing')
    : (hold ?? true);
}

/** A word such as `hot` gives an urgency. A number or a letter gives a rank, which may run either way. */
export function readPriority(text: string): Read<{ urgency: number } | { rank: number }> {
  const key = keyOf(text);
  const urgency = URGENCIES.get(key.replace(/^p?\d+|priority$|\d+$/g, ''));
  if (urgency !== undefined) return { urgency };
  const digits = /^(?:p|prio|priority)? ?(-?\d+(?:[.,]\d+)?)$/.exec(folded(text))?.[1];
  if (digits !== undefined) return { rank: Number(digits.replace(',', '.')) };
  if (/^[a-e]$/.test(key)) return { rank: key.charCodeAt(0) - 96 };
  return new Unreadable('is not a priority. Write a number, or hot, high or normal');
}

/** The urgency that a hot flag gives. */
export function readHot(text: string): Read<number> {
  const flag = keyOf(text) === 'h' || readFlag(text);
  return flag instanceof Unreadable ? (URGENCIES.get(keyOf(text)) ?? flag) : Number(flag);
}
