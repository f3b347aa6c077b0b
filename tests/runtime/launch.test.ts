import test from "ava";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Bundle } from "../../runtime/launch/code-cache.js";

const folder = mkdtempSync(join(tmpdir(), "postern-launch-"));
test.after.always(() => rmSync(folder, { recursive: true, force: true }));

function bundleOf(answer: number) {
  const file = join(folder, `${answer}.cjs`);
  writeFileSync(file, `(function () { return ${answer}; })()\n// hash ${answer}`);
  return new Bundle(file);
}

function saved(name: string) {
  const [bundle, file] = [bundleOf(1), join(folder, "code", name)];
  bundle.save(bundle.compile(), file);
  return { bundle, file };
}

test("saved bytecode is used by its own build, and by no other of the same length", (t) => {
  const { bundle, file } = saved("sound");
  t.is(bundle.load(file)?.runInThisContext(), 1);
  t.is(bundleOf(2).load(file), undefined);
});

const DAMAGE: Record<string, (bytes: Buffer) => Buffer> = {
  emptied: () => Buffer.alloc(0),
  "cut short": (bytes) => bytes.subarray(0, -10),
  "changed in one bit": (bytes) => bytes.fill(bytes[100] ^ 1, 100, 101),
};

for (const [name, damage] of Object.entries(DAMAGE)) {
  test(`bytecode that was ${name} is passed over`, (t) => {
    const { bundle, file } = saved(name);
    writeFileSync(file, damage(readFileSync(file)));
    t.is(bundle.load(file), undefined);
  });
}

test("a folder that cannot be made is left alone", (t) => {
  const { bundle, file } = saved("in the way");
  t.notThrows(() => bundle.save(bundle.compile(), join(file, "below")));
  t.is(bundle.load(join(file, "below")), undefined);
});
