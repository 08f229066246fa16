import { findBrowser } from './browser.ts';
import { hostSite } from './built-site.ts';

export default async function globalSetup(): Promise<() => Promise<void>> {
  process.env.GBBF_BROWSER = await findBrowser();
  console.log(`Browser: ${process.env.GBBF_BROWSER}`);
  const site = process.env.GBBF_URL ? null : await hostSite();
  if (site) process.env.GBBF_URL = site.url;
  return async () => site?.close();
}
