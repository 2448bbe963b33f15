import { expect } from '@playwright/test';
import { at, imported, row, shop } from '../core/shop/shop-fixtures.js';
import { button, enter, goTo, planShown, region, stored } from './support/operator.js';
import { folderWith, test } from './support/session.js';

test('with weeks of arrivals on record, a lone lot waits for likely company, and the oven says so', async ({
  open,
}) => {
  const arrived = (id, hour, state) => row(id, 24, state, { data: { readyAt: at(hour) } });
  const past = Array.from({ length: 60 }, (_, nth) => arrived(`P${nth}`, -4 - 8 * nth, 'finished'));
  const plant = {
    ovens: [{ id: 'A', slots: 10, handlingMinutes: 0, rampMinutes: 0, downtime: [] }],
    costs: { finishPerHour: 0, ovenPerHour: 5, hotFactor: 3, latePerHour: 10 },
  };
  const session = await open({
    dataDir: folderWith(imported(shop([], plant), [...past, arrived('L1', 0, 'waiting')])).path,
  });
  const { page } = session;

  await goTo(page, 'Plant');
  await button(page, /^Goal/).click();
  await enter(page, 'Target cycle time', '120');
  await goTo(page, 'Plan');
  await button(page, 'Plan').first().click();
  await planShown(page);

  const { basis, plan } = stored(session).plan;
  expect(basis.problem.lots).toMatchObject([{ id: 'L1', due: 120 * 60 }]);
  expect(plan.batches).toMatchObject([{ lots: ['L1'], start: plan.lookAhead.until }]);
  await page.getByText('waits for arrivals').click();
  await expect(region(page, 'Details')).toContainText('It waits for likely arrivals');
});
