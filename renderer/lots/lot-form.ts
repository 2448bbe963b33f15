import type { LotData } from '../../core/shop/orders/lot-data.js';

/** A lot's data while a form fills it in. */
export type LotForm = { -readonly [Field in keyof LotData]: LotData[Field] };
