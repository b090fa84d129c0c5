import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{countsOf,mockupTables,quickStartOf,roleSummariesOf}from"./chunk-S6QX2JME.js";import"./chunk-2TRQ7KUG.js";import"./chunk-O5ZD55OO.js";import"./chunk-5KM3QZRP.js";export{countsOf,mockupTables,quickStartOf,roleSummariesOf};
