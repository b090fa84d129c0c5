import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{buildBlueprint}from"./chunk-PK4DWYH5.js";import"./chunk-4KP4E5JG.js";import"./chunk-OOZXP472.js";import"./chunk-ZEPX7XML.js";import"./chunk-EJZGV6AF.js";import"./chunk-IIG4ZVOX.js";
import"./chunk-XWAFAIQY.js";import"./chunk-O5ZD55OO.js";import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";import"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";
import"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";export{buildBlueprint};
