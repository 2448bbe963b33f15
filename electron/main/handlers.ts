import type { planningRequests } from '../../core/contract/planning.js';
import type { workspaceRequests } from '../../core/contract/workspace.js';
import { earlierLots, lotHistory } from './lot-finder.js';
import { changeOperatorPreferences, operatorPreferences } from './operator-preferences.js';
import type { Planner } from './planner.js';
import { exportPlant, importPlant } from './plant-files.js';
import type { Handlers } from './requests.js';
import type { Services } from './services.js';

export function workspaceHandlers(services: Services, planner: Planner): Handlers<keyof typeof workspaceRequests> {
  const { workspace } = services;
  const initials = (): string => operatorPreferences(services).initials ?? '';
  return {
    'workspace:open': () => ({
      workspace: workspace.current,
      version: workspace.version,
      undoState: workspace.undoState,
      preferences: operatorPreferences(services),
      planning: planner.state,
      now: services.now(),
    }),
    'workspace:act': (action) => workspace.act(action),
    'workspace:undo': () => workspace.travel('undo', initials()),
    'workspace:redo': () => workspace.travel('redo', initials()),
    'preferences:set': (change) => changeOperatorPreferences(services, change),
    'lots:search': (search) => earlierLots(services, search),
    'lots:history': (id) => lotHistory(services, id),
    'plant:import': () => importPlant(services),
    'plant:export': () => exportPlant(services),
    'revision:release': (signature) => workspace.release(signature),
    'revision:list': () => workspace.revisions(),
    'revision:open': (number) => workspace.revision(number),
  };
}

export function planningHandlers(planner: Planner): Handlers<keyof typeof planningRequests> {
  return {
    'planning:start': (request) => planner.start(request),
    'planning:stop': () => planner.stop(),
    'planning:adopt': (id) => planner.adopt(id),
    'planning:discard': () => planner.discard(),
  };
}
