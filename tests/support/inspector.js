import { expect } from "vitest";

export const choose = (page, name, buffer) =>
  page.setInputFiles("input[type=file]", { name, mimeType: "application/octet-stream", buffer });

export const row = (page, label) =>
  page.getByRole("treeitem").filter({ has: page.getByText(label, { exact: true }) });

export const selectedPath = (page) => expect.poll(() => page.locator(".details-path").textContent());

/** Each highlighted byte, as `offset:hex`. */
export const highlighted = (page) =>
  expect.poll(() =>
    page
      .locator(".hex-bytes .selected")
      .evaluateAll((runs) =>
        runs.flatMap((run) =>
          run.textContent.split(" ").map((pair, i) => `${parseInt(run.dataset.bytes) + i}:${pair}`),
        ),
      ),
  );
