/** The argument that starts a process as a worker. It has a file to itself, since every start looks for it. */
export const WORKER_FLAG = "--postern-check-worker";
