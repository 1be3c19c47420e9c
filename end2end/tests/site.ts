import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { test as base, expect, type Page } from "@playwright/test";

export const project = resolve(import.meta.dirname, "../..");

export type Site = { url: string; nextLine: () => Promise<string> };

/** Runs the real server with the sample volumes, in a data folder of its own. */
export async function withSite(use: (site: Site) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "bmj-"));
  const binary = process.env.BMJ ?? join(project, "target/debug/bmj");
  const server = spawn(binary, ["serve", "--demo", "--listen", "127.0.0.1:0", "--data-dir", folder], {
    env: { ...process.env, DATABASE_URL: "" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const ended = once(server, "exit");
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const nextLine = async (): Promise<string> => (await lines.next()).value ?? "";
  try {
    await use({ url: addressIn(await nextLine()), nextLine });
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
}

export function addressIn(line: string): string {
  return line.slice(line.indexOf("http://"));
}

/** For tests that change nothing, and so can share a site. */
export const test = base.extend<object, { site: Site }>({
  site: [async ({ browserName: _ }, use) => withSite(use), { scope: "worker" }],
  baseURL: async ({ site }, use) => use(site.url),
});

export async function expectResults(page: Page, ids: string[]): Promise<void> {
  await expect(page.locator(".entries .number")).toHaveText(ids);
}
