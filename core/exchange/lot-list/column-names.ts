import type { Field } from './mapping.js';
import { Vocabulary, type Kind } from './vocabulary.js';

/**
 * The usual names of each column, in MES exports and in several languages. Case, accents and punctuation do not
 * count. Of two columns for one field, the earlier name wins. Names after `|` can also mean something else, so they
 * count only where the cells fit.
 */
export const COLUMN_NAMES: Record<Field, string> = {
  id: `lot lot-id lot-no lot-number lot-num lot-nr lot-name lot-code container-name container container-id sfc
    test-lot mes-lot wip-lot los los-nr los-nummer lote lotto n-lot no-lot numero-de-lot 批号 批號 批次 批次号 批次號 批次编号 批次編號
    ロット ロット番号 ロット-no ロット-id 로트 로트번호 lot-번호 партия job job-id job-no job-number job-name
    | sublot sublot-id assembly-lot wafer-lot charge charg chargen-nummer batch batch-id batch-no batch-number
    aufnr work-order work-order-no work-order-id wo wo-no production-order mfg-order mfg-order-name shop-order
    order order-id order-no order-number auftrag auftrags-nummer fertigungsauftrag 工单 工單 工单号 工單號 traveler id name j lots`,
  device: `device device-id device-name device-no device-type part-id part part-no part-number part-num part-name pn
    product product-id product-name product-code product-no prod-id mat-id matnr plnbez material material-no
    material-number material-nummer artikel artikel-nummer produkt bauteil produit producto 产品 產品 产品型号 產品型號 产品名称 產品名稱
    型号 型號 料号 料號 器件 品名 品番 品種 製品 製品名 デバイス 제품 제품명 품번 품명 | item-number item-id item-code item-no item sku model dut`,
  quantity: `cur-main-qty current-qty current-quantity cur-qty quantity qty main-qty lot-qty qty-1 pieces pcs units unit-qty
    die-qty device-qty lot-size component-qty gamng psmng menge stückzahl stück anzahl quantité qté cantidad
    quantità 数量 數量 颗数 顆數 個数 수량 количество | qty-in in-qty start-qty order-qty order-quantity devices duts count`,
  boards: `boards board-count board-qty brd-qty brds no-of-boards number-of-boards num-boards n-boards boards-needed bibs bib-qty
    bib-count slots slot-count oven-slots platinen cartes 板数 板數 ボード数 ボード枚数 보드수 | size s sj`,
  boardType: `board-type brd-type board-name board-id bib-type bib-id board-pn platinen-typ 板型 ボード種別 보드종류 | board bib`,
  recipe: `recipe recipe-id recipe-name recipe-no recp-id recp ppid rezept recette receta ricetta 配方 程式 レシピ 레시피 рецепт
    | condition conditions profile program family temperature temp temp-c temperature-c oven-temp temperatur 温度 溫度 条件 條件 온도`,
  duration: `hours duration dur burn-in-hours burn-in-time burn-in-duration bi-hours bi-time bi-hrs hrs min-hours minimum-hours
    min-duration minimum-duration min-time processing-time process-time proc-time run-time run-hours bake-time
    soak-time stress-time stress-hours oven-time oven-hours minutes mins stunden dauer laufzeit brenndauer durée heures
    duración horas durata ore 老化时间 老化時間 老化时长 老化時數 烧机时间 燒機時間 时长 時長 时数 時數 小时 小時 バーンイン時間 処理時間 試験時間
    번인시간 часы | burn-in bi 老化 烧机 燒機 バーンイン 번인 test-time time hour hr h min days tage jours zeit temps tiempo tempo 时间 時間 시간 p pj`,
  durationUnit: `time-unit duration-unit time-uom zeiteinheit | unit uom einheit unité unidad 单位 單位 単位`,
  maxDuration: `max-hours maximum-hours max-duration maximum-duration max-time max-hrs max-burn-in max-burn-in-hours
    max-burn-in-time max-bi-hours max-bi-time max-exposure most-hours hours-max duration-max time-max
    max-stunden max-dauer höchstdauer 最长时间 最長時間 最大時間 | max maximum 最大 上限`,
  maxDurationUnit: `max-time-unit max-duration-unit`,
  step: `| step step-no step-number step-nr step-seq burn-in-step bi-step pass-no pass-number burn-in-pass bi-pass schritt`,
  gap: `step-gap test-gap min-gap least-gap gap-hours gap-before | gap`,
  ready: `ready rdy rdy-date rdy-time ready-at ready-date ready-time ready-from ready-by ready-on release release-date release-time release-at
    arrival arrival-date arrival-time arrives eta available-at available-from available-date available-time
    earliest-start earliest bereit bereit-ab verfügbar verfügbar-ab ankunft freigabe disponible arrivée llegada
    到达时间 到達時間 就绪时间 就緒時間 可用时间 到着 到着日時 投入可能日時 도착 도착시간
    | available released arrived start start-date start-time gstrp queue-time r rj`,
  readyTime: `| gsuzp`,
  due: `due due-date due-at due-by due-on due-time deadline reqd-time reqd-date required-date required-time required-by
    req-date need-date need-by need-by-date needed-by commit-date gltrp fällig fälligkeit fällig-am termin
    liefertermin endtermin échéance date-limite fecha-límite vencimiento scadenza 交期 交货期 交貨期 交货日期 交貨日期 截止日期 截止时间 截止時間
    納期 期限 납기 납기일 срок | delivery-date ship-date ship-by target-date promise-date request-date crd d dj`,
  dueTime: `| gluzp`,
  deferCost: `penalty defer-cost deferral-cost defer-penalty deferral-penalty cost-of-deferring rejection-penalty
    rejection-cost reject-penalty reject-cost penalty-cost outsourcing-cost outsource-cost strafe strafkosten pénalité
    penalización penale 罚金 罰金 罚款 罰款 惩罚 懲罰 ペナルティ 페널티 штраф | deferral defer w wj`,
  lateFee: `late-fee lateness-fee late-charge late-penalty tardy-fee verzugsgebühr`,
  lateRate: `late-rate lateness-rate tardiness-rate tardiness-weight late-per-hour late-cost-per-hour`,
  mustRun: `must-run mandatory no-defer | must required`,
  priority: `priority prio prior pri lot-priority priority-code priority-code-name priority-class aprio priorität
    priorité prioridad 优先级 優先級 優先順序 優先度 우선순위 | urgency`,
  hot: `hot hot-lot hot-flag hot-lot-flag is-hot rush expedite urgent eilig 急件 加急 至急 긴급`,
  status: `status lot-status lot-state state wip-status processing-status process-state zustand statut état estado stato
    状态 狀態 状態 ステータス 상태 статус`,
  held: `held hold on-hold is-held is-on-hold hold-flag hold-status hold-state current-hold-count hold-count blocked
    gesperrt sperre 保留 扣留 보류`,
  holdReason: `hold-code hold-reason hold-reason-name sperrgrund`,
  ovens: `ovens allowed-ovens qualified-ovens eligible-ovens only-ovens`,
  oven: `oven oven-id oven-no oven-name oven-number current-oven in-oven chamber chamber-id chamber-no equipment equipment-id
    equipment-name eqp eqp-id eqpt eqpt-id equip equip-id ofen four horno forno 烤箱 炉号 爐號 机台 機台 设备 設備 装置 설비
    | machine machine-id tool tool-id resource resource-name anlage maschine`,
  loaded: `loaded loaded-at loaded-on loaded-time load-time load-date track-in track-in-time track-in-date tracked-in
    oven-in oven-in-time actual-start started-at beladen beladen-am 进炉时间 進爐時間 入炉时间 入爐時間 上机时间 上機時間 投入日時
    투입시간 | started in-time move-in move-in-time`,
  loadedTime: `|`,
  unloadedTime: `|`,
  unloaded: `unloaded unloaded-at unloaded-on unloaded-time unload-time unload-date track-out track-out-time track-out-date
    tracked-out time-out oven-out oven-out-time actual-end actual-finish finished-at completed-at entladen entladen-am
    出炉时间 出爐時間 下机时间 下機時間 取出日時 | finished completed ended out-time move-out move-out-time`,
  tested: `tested tested-at tested-on tested-time test-done post-test-done getestet geprüft 已测试 已測試 | post-test`,
  note: `note notes comment comments remark remarks bemerkung kommentar commentaire 备注 備註 備考 비고`,
};

export const KINDS: Partial<Record<Field | 'ignore', Kind>> = {
  ...{ quantity: 'count', boards: 'count', duration: 'span', maxDuration: 'span', gap: 'span' },
  ...{ deferCost: 'money', lateFee: 'money', lateRate: 'rate' },
  ...{ ready: 'moment', due: 'moment', loaded: 'moment', unloaded: 'moment', tested: 'moment' },
  ...{ readyTime: 'moment', dueTime: 'moment', loadedTime: 'moment', unloadedTime: 'moment' },
};

/** The field that completes each date with its time of day. */
export const CLOCK_FIELDS: Partial<Record<Field | 'ignore', Field>> = {
  ready: 'readyTime',
  due: 'dueTime',
  loaded: 'loadedTime',
  unloaded: 'unloadedTime',
};

export const LOT_COLUMNS = new Vocabulary(COLUMN_NAMES, KINDS);
