import { expect } from '@playwright/test';
import { expectNear, inRepository, test, valuesIn } from './app.ts';

for (const name of ['scipy-labelled.mat', 'h5py-signal.h5']) {
  test(`${name} loads under the content security policy, and its spectrum is exported as MAT`, async ({ app }) => {
    await app.open(inRepository(`packages/adapter-matlab/test/fixtures/${name}`));
    await app.choose('System', 'dyadic');
    await app.confirmImport();
    expectNear(valuesIn(await app.exportData('Spectrum')), [6.5, 0, -1.5, 6, 2.5, 0, -1.5, -6]);
    expect(String(await app.exportData('Spectrum', '.mat'))).toMatch(/^MATLAB 5\.0 MAT-file[^]*values[^]*frequencies/);
  });
}
