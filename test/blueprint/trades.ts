/**
 * What a reader of each PRD would expect. `a/b` accepts either name, braces hold limits, and `·` is a space.
 * Screens are the kinds, besides list and detail, that each entity has.
 */
export const TRADES: Record<string, Record<string, [fields: string, screens: string]>> = {
  gym: {
    member: [
      `firstName:text lastName:text mobileNumber:phone email:email emergencyContact:text plan:reference(membership-plan)
      joinDate:date status:enum(Active|Frozen|Lapsed)`,
      'create',
    ],
    'membership-plan': ['name:text monthlyFee:money minimumTerm/minimumTermInMonths:integer', 'create'],
    class: [
      'title:text instructor:text startTime:time duration/durationInMinutes:integer maximumParticipants:integer{max=30}',
      'create',
    ],
    booking: ['class:reference(class)', 'create'],
  },
  support: {
    ticket: [
      `subject:text{maxLength=120} description:longText category:enum(Hardware|Software|Access) screenshots:image[]
      priority:enum(Low|Normal|High|Urgent) status:enum(New|In·Progress|Waiting·on·Customer|Solved|Closed)`,
      'create',
    ],
    'internal-note': ['ticket:reference(ticket) text/body/note:longText', 'associated create'],
    'sla-policy': [
      'name:text responseTarget/responseTargetInHours:decimal resolutionTarget/resolutionTargetInHours:decimal',
      'create',
    ],
    'canned-response': [
      'title/shortTitle:text reply/replyText:longText shared/sharedWithTheTeam:boolean',
      'create edit',
    ],
  },
  school: {
    student: [
      `admissionNumber:text givenName:text familyName:text dateOfBirth:date yearGroup:integer{min=7,max=13}
      guardianName:text guardianPhoneNumber/phoneNumber:phone`,
      'create',
    ],
    attendance: ['student:reference(student) date:date status:enum(Present|Absent|Late)', 'create'],
    assignment: ['title:text instructions:longText dueDate:date maximumMarks:integer{max=100}', 'create edit'],
  },
  expenses: {
    'expense-claim': [
      `title:text dateIncurred:date category:reference(expense-category) amount:money{min=0.01,max=5000}
      currency:enum(GBP|EUR|USD) receiptPhoto:image status:enum(Draft|Submitted|Approved|Rejected|Reimbursed)`,
      'create',
    ],
    'expense-category': ['name:text glCode:text dailyCap:money', 'create edit'],
  },
  equipment: {
    equipment: [
      `assetTag:text make:text model:text serialNumber:text purchaseDate:date purchaseCost:money warrantyExpiry:date
      condition:enum(Good|Fair|Poor) manual/manuals:file[]`,
      'create',
    ],
    'work-order': [
      `equipment:reference(equipment) summary:longText dueDate:date estimatedHours:decimal timeSpent:decimal
      status:enum(Open|Overdue|Closed)`,
      'create',
    ],
  },
  garage: {
    customer: ['name:text mobile:phone email:email', 'create'],
    car: [
      'customer:reference(customer) registrationPlate:text make:text model:text year:integer mileage:integer',
      'associated create',
    ],
    'job-card': [
      `car:reference(car) reportedFault:longText dropOffDate:date estimatedCost:money mechanic:text
      status:enum(Booked·In|In·Progress|Awaiting·Parts|Ready)`,
      'create',
    ],
    part: [
      'partNumber:text description:longText{maxLength=200} costPrice:money salePrice:money quantityInStock:integer{min=0}',
      'create edit',
    ],
  },
  nursery: {
    child: ['firstName:text surname:text dateOfBirth:date allergies:longText photo:image', 'create edit'],
    incident: [
      `child:reference(child) dateAndTime:dateTime whatHappened:longText severity:enum(Minor|Moderate|Serious)
      firstAid/firstAidGiven:text`,
      'create',
    ],
    invoice: [
      'child:reference(child) invoiceNumber:text amount:money dueDate:date status:enum(Unpaid|Paid|Written·Off)',
      'create',
    ],
    notice: ['headline:text{maxLength=80} message:longText expiryDate:date', 'create'],
  },
  restaurant: {
    dish: [
      'name:text description:longText price:money course:enum(starter|main|dessert) vegetarian/vegetarianFlag:boolean soldOut:boolean',
      'create',
    ],
    table: ['number:text numberOfSeats:integer area:enum(Indoor|Terrace|Bar)', 'create edit'],
    reservation: [
      `name:text phone:phone partySize:integer{min=1,max=12} dateAndTime:dateTime specialRequests:longText
      table:reference(table) status:enum(Booked|Seated|No-show|Cancelled)`,
      'create',
    ],
  },
};
