import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{parseConfig}from"./chunk-A23KGODS.js";import"./chunk-AUKZP3VN.js";import"./chunk-TKJFCJNU.js";import"./chunk-3CA3YW6J.js";import"./chunk-2TRQ7KUG.js";import"./chunk-O5ZD55OO.js";
import"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";import"./chunk-5KM3QZRP.js";export{parseConfig};
