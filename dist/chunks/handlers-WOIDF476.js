import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{flowFor,handleIssue,handleIssueComment,handlePush,handleRun}from"./chunk-2L4FLMDB.js";import"./chunk-SKK2R27Q.js";import"./chunk-UY7FQLXD.js";import"./chunk-YL3MWVK3.js";
import"./chunk-WUWOLWAI.js";import"./chunk-AS6YQRTD.js";import"./chunk-DLSVBSJR.js";import"./chunk-FK6B3XZR.js";import"./chunk-XTTW4PNU.js";import"./chunk-A23KGODS.js";
import"./chunk-AUKZP3VN.js";import"./chunk-LK7GI5PX.js";import"./chunk-I3YTJD6N.js";import"./chunk-S4O4BJMK.js";import"./chunk-SJA2MXNO.js";import"./chunk-J4FQCWBX.js";
import"./chunk-TKJFCJNU.js";import"./chunk-3CA3YW6J.js";import"./chunk-SVGYIMDI.js";import"./chunk-PPYS55LF.js";import"./chunk-XQJMGSV2.js";import"./chunk-4AYO2D2A.js";
import"./chunk-2TRQ7KUG.js";import"./chunk-WOJRMP4F.js";import"./chunk-ZEPX7XML.js";import"./chunk-EJZGV6AF.js";import"./chunk-XWAFAIQY.js";import"./chunk-O5ZD55OO.js";
import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";import"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";import"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";export{flowFor,handleIssue,handleIssueComment,handlePush,handleRun};
