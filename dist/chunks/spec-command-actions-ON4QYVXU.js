import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{NO_SPEC,check,deepen,newSpec,revise}from"./chunk-7UFJ7ECW.js";import"./chunk-YL3MWVK3.js";import"./chunk-WUWOLWAI.js";import"./chunk-AS6YQRTD.js";import"./chunk-XZZ455WQ.js";
import"./chunk-DLSVBSJR.js";import"./chunk-ES2QFHOL.js";import"./chunk-I3YTJD6N.js";import"./chunk-7KUXBNEG.js";import"./chunk-SJA2MXNO.js";import"./chunk-J4FQCWBX.js";
import"./chunk-VSDTVZEJ.js";import"./chunk-TKJFCJNU.js";import"./chunk-V3PTOSWK.js";import"./chunk-3CA3YW6J.js";import"./chunk-SVGYIMDI.js";import"./chunk-HLRDPLJB.js";
import"./chunk-2TRQ7KUG.js";import"./chunk-WOJRMP4F.js";import"./chunk-ZEPX7XML.js";import"./chunk-EJZGV6AF.js";import"./chunk-XWAFAIQY.js";import"./chunk-O5ZD55OO.js";
import"./chunk-AS35A6IX.js";import"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";import"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";export{NO_SPEC,check,deepen,newSpec,revise};
