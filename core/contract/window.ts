import { z } from 'zod';
import { request } from './request.js';

export const windowRequests = {
  /** What the operator should hear of how the data was opened. */
  'window:warning': request(z.undefined()).replies<string | undefined>(),
  /** Logs why a page could not be drawn, and replies with the log's path. */
  'window:failed': request(z.string()).replies<string>(),
  'window:show-log': request(z.undefined()).replies(),
  /** Opens the database again, with the checks of a launch, and reloads the page. */
  'window:reopen': request(z.undefined()).replies(),
  'window:restore': request(z.undefined()).replies(),
};
