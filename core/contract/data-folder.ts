import { z } from 'zod';
import { request } from './request.js';

/** Where the data is kept, and for whom. */
export interface DataFolderState {
  readonly path: string;
  /** Every login of the PC opens it. */
  readonly isShared: boolean;
  readonly isOnNetworkShare: boolean;
  /** Where sharing would move it. Absent once it is shared, and for a folder that was named at launch. */
  readonly sharedPath?: string;
  /** Sharing is possible, and this login has not turned it down. */
  readonly offersSharing: boolean;
  /** The folder of a floor that this login kept before the PC had a shared one, until the operator has seen that. */
  readonly ownFloor?: string;
}

export const dataFolderRequests = {
  'data-folder:state': request(z.undefined()).replies<DataFolderState>(),
  /** These two ask first. After a move, the window is reloaded. */
  'data-folder:share': request(z.undefined()).replies(),
  'data-folder:move': request(z.undefined()).replies(),
  /** Ends the offer to share, or the word about the login's own floor. */
  'data-folder:dismiss': request(z.undefined()).replies(),
};
