import type { Locator, Page } from '@playwright/test';

export const editor = (page: Page): Locator => page.getByRole('textbox', { name: 'Problem text' });
export const summary = (page: Page): Locator => page.getByRole('status', { name: 'Structure' });
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

/** Replaces the editor's text, as typing does. */
export async function write(page: Page, text: string): Promise<void> {
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** `files` maps names to contents. */
export async function openFiles(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Open a file').click();
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  }));
  await (await choosing).setFiles(chosen);
}

export async function dropFiles(target: Locator, files: Record<string, string>): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Presses a button, and returns the file that it downloads. */
export async function downloaded(page: Page, name: string): Promise<{ name: string; text: string }> {
  const waiting = page.waitForEvent('download');
  await button(page, name).click();
  const file = await waiting;
  const chunks = (await (await file.createReadStream()).toArray()) as Buffer[];
  return { name: file.suggestedFilename(), text: Buffer.concat(chunks).toString() };
}

/** Two blocks and a common row, unmarked. The optimum is 36, at b = 4 and d = 4. */
export const HOMEWORK = `max 3a + 5b + 2c + 4d
subject to
all: a + b + c + d <= 8
p1: a + b <= 4
p2: a + 2b <= 8
q1: c + d <= 5
q2: 2c + d <= 7
`;
