import { runCommandLine } from "../../runtime/cli/program.js";

/** Runs the `postern` command in this process. */
export async function postern(...args: string[]) {
  const [out, err]: Buffer[][] = [[], []];
  const code = await runCommandLine(args, {
    out: (data) => out.push(Buffer.from(data)),
    err: (data) => err.push(Buffer.from(data)),
  });
  return {
    code,
    stdout: Buffer.concat(out).toString(),
    stderr: Buffer.concat(err).toString(),
    bytes: Buffer.concat(out),
  };
}
