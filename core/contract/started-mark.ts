/** The key in the root element's `dataset` by which the page shows the main process that its script runs. */
export const STARTED_MARK = 'started';
