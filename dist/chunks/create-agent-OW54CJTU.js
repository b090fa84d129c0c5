import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{createAgent}from"./chunk-JJTUEF6J.js";import"./chunk-RVTEMJO6.js";import"./chunk-AS6YQRTD.js";import"./chunk-XEOL5PNB.js";import"./chunk-3CA3YW6J.js";import"./chunk-SVGYIMDI.js";
import"./chunk-2TRQ7KUG.js";import"./chunk-O5ZD55OO.js";import"./chunk-HRI37VVH.js";import"./chunk-5KM3QZRP.js";export{createAgent};
