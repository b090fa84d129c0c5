import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{loadTheme}from"./chunk-DZSOIMVC.js";import"./chunk-NBHVZSQQ.js";import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";import"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";
import"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";export{loadTheme};
