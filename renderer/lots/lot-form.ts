import type { OrderData } from '../../core/shop/orders/order.js';

/** A lot's data while a form fills it in. */
export type LotForm = { -readonly [Field in keyof OrderData]: OrderData[Field] };
