import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{createHash}from"node:crypto";function blobHash(content){return createHash("sha1").update(`blob ${Buffer.byteLength(content)}\0`).update(content).digest("hex")}export{blobHash};
