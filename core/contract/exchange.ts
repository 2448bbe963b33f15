export const exchangeRequests = {};

export type ExchangePushes = Record<never, never>;
