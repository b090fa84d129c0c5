import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{templates}from"./chunk-U5XABXY2.js";import{dollars,environmentTable}from"./chunk-WUWOLWAI.js";import{isError}from"./chunk-JCI56HTS.js";function deliveryTables({tasks,costUsd,results}){return[{title:costUsd===void 0?"Tasks":`Tasks (${dollars(costUsd)} in all)`,head:["Task","Title","Status","Retries","Cost"],rows:tasks.map(task=>[String(
task.number),task.title,task.status.replace("-"," "),String(task.retries),dollars(task.costUsd)])},{title:"Checks on the combined result",head:["From","Result","Command"],rows:results.map(({source,command,
status})=>[source,status.replace("-"," "),command.replace(/\s*\n\s*/g,"; ")])}].filter(({rows})=>rows.length>0)}function failureOutputs({tasks,results}){return[...tasks.map(({number,output})=>({title:`\
task ${number}`,output})),...results.map(({command,output})=>({title:command,output}))].flatMap(({title,output})=>output?[{title,output}]:[])}function renderReport(delivery){return templates.render("r\
eport.md",{...delivery,tables:deliveryTables(delivery),environment:environmentTable(delivery.environment),errors:delivery.findings.filter(isError),review:delivery.findings.filter(each=>!isError(each)&&
each.code!=="TASK_PAUSED"),outputs:failureOutputs(delivery)})}export{deliveryTables,failureOutputs,renderReport};
