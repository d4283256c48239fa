import path from "node:path";

/** The folder that holds dist/ and build/. */
export const BUILT = path.resolve(process.env.BUILD_ROOT ?? path.join(__dirname, "../.."));
