import { createPrivateKey, X509Certificate } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "selfsigned";
import { attempt, CommandError } from "../terminal";

const DAY_MS = 24 * 60 * 60 * 1000;
const LIFE_DAYS = 365;

export interface Certificate {
  cert: string;
  key: string;
  /** Of the certificate. Missing when there was nowhere to keep it. */
  path?: string;
}

export function readCertificate(path: string, keyPath: string): Certificate {
  const [cert, key] = [path, keyPath].map((file) => attempt(`read ${file}`, () => readFileSync(file, "utf8")));
  let matches: boolean;
  try {
    // With an empty passphrase, a locked key fails instead of asking for one.
    matches = new X509Certificate(cert).checkPrivateKey(createPrivateKey({ key, passphrase: "" }));
  } catch {
    matches = false;
  }
  if (!matches)
    throw new CommandError(`${path} and ${keyPath} must be a PEM certificate and its key, with no passphrase.`);
  return { cert, key, path };
}

/** It vouches for this computer alone and cannot sign for others, so trusting it opens nothing else. */
async function makeCertificate(): Promise<Certificate> {
  const { cert, private: key } = await generate([{ name: "commonName", value: "Transport Solver on localhost" }], {
    keySize: 2048,
    algorithm: "sha256",
    notAfterDate: new Date(Date.now() + LIFE_DAYS * DAY_MS),
    extensions: [
      { name: "basicConstraints", cA: false },
      { name: "extKeyUsage", serverAuth: true },
      {
        name: "subjectAltName",
        altNames: [
          { type: 2, value: "localhost" },
          { type: 7, ip: "127.0.0.1" },
        ],
      },
    ],
  });
  return { cert, key };
}

/** The one kept in `folder`, so that it need be trusted only once; or a new one. */
export async function ownCertificate(folder: string): Promise<Certificate> {
  const [path, keyPath] = [join(folder, "localhost.crt"), join(folder, "localhost.key")];
  try {
    const kept = readCertificate(path, keyPath);
    if (Date.parse(new X509Certificate(kept.cert).validTo) > Date.now() + DAY_MS) return kept;
  } catch {
    // Missing or damaged: it is made anew.
  }
  const made = await makeCertificate();
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(keyPath, made.key, { mode: 0o600 });
    writeFileSync(path, made.cert);
    return { ...made, path };
  } catch {
    return made;
  }
}
