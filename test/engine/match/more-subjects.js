// A second set like subjects.js, written after the matcher was tuned on that one. Model-labelled.
import { readFiles } from './notation.js';

const SCHEMAS = {
  films: `title | year: Release year: integer | director | runtime: Runtime: integer ~ Length in minutes | genres: Genres |
    my_rating: Rating: number ~ The viewer's own score | watched_on: Watched on: date | kind: Kind: select: Movie/Series/Short | link: Link: url`,
  quakes: `event_id: Event ID | occurred: Origin time: datetime | magnitude: Magnitude: number | depth: Depth: number ~ Kilometres below the surface |
    lat: Latitude: number | lon: Longitude: number | place: Place ~ Nearest town or region | review: Review status: select: Automatic/Reviewed`,
  gifts: `donor: Donor name | donor_email: Donor email: email | amount: Gift amount: currency | received: Gift date: date |
    fund: Fund ~ The campaign or appeal that the gift supports | frequency: Frequency: select: One-time/Monthly/Yearly |
    anonymous: Anonymous: boolean | receipt: Receipt number`,
  food: `food: Food name | eaten: Date: date | meal: Meal: select: Breakfast/Lunch/Dinner/Snack | serving: Serving size |
    energy: Energy: number ~ Calories, in kcal | protein: Protein (g): number | carbs: Carbohydrates (g): number | fat: Total fat (g): number | sodium: Sodium (mg): number`,
  repairs: `number: Work order number | equipment: Equipment ~ The machine or asset to be repaired | problem: Problem ~ Description of the fault |
    urgency: Urgency: select: Low/Medium/High/Critical | technician: Technician ~ Who the job is assigned to | reported: Reported on: date |
    completed: Completed on: date | labour: Labour hours: number | parts_cost: Cost of parts: currency`,
  matches: `played: Match date: date | home: Home team | away: Away team | home_goals: Home goals: integer | away_goals: Away goals: integer |
    competition: Competition ~ League or cup | venue: Venue ~ Stadium or ground | referee | attendance: Attendance: integer`,
  flaws: `cve: CVE ID | title: Title ~ Short name of the vulnerability | severity: Severity: select: Low/Medium/High/Critical | cvss: CVSS score: number |
    host: Affected host ~ Hostname or IP address | port: Port: integer | first_seen: First seen: date | fix: Remediation ~ The recommended solution`,
  fuel: `filled: Date: date | vehicle | odometer: Odometer: integer ~ Mileage at the time of filling | litres: Volume: number ~ Litres or gallons |
    unit_price: Price per litre: currency | total: Total cost: currency | full: Full tank: boolean | grade: Fuel: select: Diesel/Unleaded/Premium | station: Station`,
  papers: `title | authors | journal: Journal ~ The publication that it appeared in | year: Year: integer | volume | issue | pages | doi: DOI |
    abstract | citations: Citations: integer ~ How often it was cited`,
  trees: `tag: Tree number | species: Species ~ Botanical or common name | dbh: Trunk diameter: number ~ DBH in centimetres | height: Height: number |
    condition: Condition: select: Good/Fair/Poor/Dead | planted: Planting date: date | inspected: Last inspection: date | street`,
  time: `day: Date: date | person: Team member | client | project | task: Task ~ What was worked on | hours: Hours: number | billable: Billable: boolean |
    rate: Hourly rate: currency`,
  domains: `domain: Domain name | registrar | registered: Registration date: date | expires: Expiry date: date | auto_renew: Auto-renew: boolean |
    locked: Transfer lock: boolean | nameservers: Name servers | renewal: Renewal price: currency`,
};

const DAYS = '2024-03-04; 2024-03-11; 2024-04-02';
const LATER = '2025-03-06; 2025-03-15; 2025-04-09';
const PEOPLE = 'Ida Brandt; Pat Quill; Ana Ruiz';
const LINKS = 'https://x.example/1; https://x.example/2; https://x.example/3';

const FILES = {
  'a film database': `films | Const = tt001; tt002; tt003 | Your Rating = 8; 6; 9 > my_rating | Date Rated = ${DAYS} > watched_on | Title = Low Tide; Moths; Ninth Stop > title |
    URL = ${LINKS} > link | Title Type = Movie; TV Series; Short > kind | Site Rating = 7.1; 6.4; 8.0 | Runtime (mins) = 104; 45; 12 > runtime | Year = 2019; 2021; 2016 > year |
    Genres = Drama; Comedy; Animation > genres | Num Votes = 10412; 3020; 881 | Directors = ${PEOPLE} > director`,
  'a film diary': `films | Date = ${LATER} | Name = Low Tide; Moths; Ninth Stop > title | Year = 2019; 2021; 2016 > year | Diary URI = ${LINKS} > link |
    Rating = 4; 3.5; 5 > my_rating | Rewatch = ; Yes; | Tags = cinema; ; | Watched Date = ${DAYS} > watched_on`,
  'a seismic feed': `quakes | time = 2024-03-04T10:01:11Z; 2024-03-04T12:40:02Z > occurred | latitude = 38.81; -6.12 > lat | longitude = -122.80; 130.41 > lon | depth = 2.1; 141.0 > depth |
    mag = 1.2; 4.6 > magnitude | magType = md; mb | gap = 61; 44 | id = nc7401; us7000 > event_id | updated = 2024-03-05T10:00:00Z; 2024-03-06T08:00:00Z |
    place = 6 km NW of Ely; Banda Sea > place | depthError = 0.4; 7.1 | status = automatic; reviewed > review`,
  'a seismic bulletin': `quakes | EventID = 2024abc; 2024abd > event_id | Time = 2024-03-04T10:01:11; 2024-03-04T12:40:02 > occurred | Lat = 38.81; -6.12 > lat | Lon = -122.80; 130.41 > lon |
    Depth/km = 2.1; 141.0 > depth | Author = XQ | MagType = ML; Mw | Magnitude = 1.2; 4.6 > magnitude | EventLocationName = Northern Hills; Banda Sea > place | EvalMode = automatic; reviewed > review`,
  'a donation page': `gifts | Donation ID = 5001; 5002; 5003 | Donated At = ${DAYS} > received | Name = ${PEOPLE} > donor | Email = i@x.example; p@x.example > donor_email |
    Amount = 25.00; 100.00; 10.00 > amount | Processing Fee = 1.03; 3.20; 0.59 | Campaign = Roof; Winter; Roof > fund | Recurring Interval = Monthly; One-time; Monthly > frequency |
    Is Anonymous = false; true; false > anonymous | Donor Comment = Good luck; ;`,
  'a charity ledger': `gifts | Constituent ID = 71; 84; 90 | Constituent Name = ${PEOPLE} > donor | Gift Type = Cash; Pledge; Cash | Gf_Date = ${DAYS} > received |
    Gf_Amount = $25.00; $100.00; $10.00 > amount | Fund Description = Roof; Winter; General > fund | Receipt No. = R101; R102; R103 > receipt | Receipt Date = ${LATER} | Anon = No; Yes; No > anonymous`,
  'a food diary': `food | Day = ${DAYS} > eaten | Group = Breakfast; Lunch; Dinner > meal | Food Name = Porridge; Lentil soup; Rice > food | Amount = 1 cup; 300 g; 2 cups > serving |
    Energy (kcal) = 158; 210; 410 > energy | Carbs (g) = 27.1; 31.0; 89.2 > carbs | Net Carbs (g) = 23.0; 22.4; 88.0 | Fat (g) = 3.2; 4.1; 0.9 > fat | Saturated (g) = 0.5; 0.6; 0.2 |
    Protein (g) = 5.9; 12.3; 8.4 > protein | Sodium (mg) = 115; 640; 4 > sodium`,
  'a calorie counter': `food | Date = ${DAYS} > eaten | Name = Porridge; Lentil soup; Rice > food | Type = Breakfast; Lunch; Snacks > meal | Serving = 1 cup; 300 g; 2 cups > serving |
    Calories = 158; 210; 410 > energy | Fat = 3.2; 4.1; 0.9 > fat | Trans Fat = 0; 0; 0 | Protein = 5.9; 12.3; 8.4 > protein | Carbohydrate = 27.1; 31.0; 89.2 > carbs | Sugars = 1.1; 4.0; 0.1`,
  'a maintenance system': `repairs | WO # = 4101; 4102; 4103 > number | Asset Name = Press 2; Lift A; Boiler > equipment | Description = Oil leak at seal; Door sticks; No flame > problem |
    Priority = High; Low; Critical > urgency | Assigned To = ${PEOPLE} > technician | Date Reported = ${DAYS} > reported | Due Date = ${LATER} | Date Completed = ${LATER} > completed |
    Labor Hours = 2.5; 1; 4 > labour | Labor Cost = 125.00; 50.00; 200.00 | Parts Cost = 38.20; 0.00; 412.00 > parts_cost`,
  'a plant database': `repairs | WONUM = 4101; 4102; 4103 > number | EQUIP_DESC = Press 2; Lift A; Boiler > equipment | FAULT_TEXT = Oil leak at seal; Door sticks; No flame > problem |
    CRIT = HIGH; LOW; MEDIUM > urgency | TECH = IBR; PQU; ARU > technician | REPORT_DT = ${DAYS} > reported | COMPL_DT = ${LATER} > completed | ACT_LAB_HRS = 2.5; 1; 4 > labour | SITE = N1`,
  'a results archive': `matches | Div = E0; E0; E1 > competition | Date = ${DAYS} > played | Time = 15:00; 19:45 | HomeTeam = Ely; Bay Town; Moor Utd > home | AwayTeam = Oakham; Ely; Quarry > away |
    FTHG = 2; 0; 1 > home_goals | FTAG = 1; 0; 3 > away_goals | FTR = H; D; A | Referee = ${PEOPLE} > referee | HS = 14; 9; 7 | AS = 8; 11; 15`,
  'a fixtures site': `matches | Wk = 1; 2; 3 | Kickoff = ${DAYS} > played | League = Premier; Premier; County Cup > competition | Home = Ely; Bay Town; Moor Utd > home | Home Score = 2; 0; 1 > home_goals |
    Away Score = 1; 0; 3 > away_goals | Away = Oakham; Ely; Quarry > away | Att. = 10412; 3020; 881 > attendance | Stadium = Mill Lane; The Dock; High Park > venue | Match Report = ${LINKS}`,
  'a network scanner': `flaws | Plugin ID = 10101; 20202; 30303 | CVE = CVE-2024-0001; CVE-2023-0420; > cve | CVSS v3.0 Base Score = 9.8; 5.3; 3.1 > cvss | Risk = Critical; Medium; Low > severity |
    Host = 192.0.2.4; 192.0.2.9 > host | Protocol = tcp | Port = 443; 22; 80 > port | Name = Old TLS library; Weak ciphers; Banner shown > title | Synopsis = The service is outdated; The service is weak |
    Solution = Upgrade the library; Disable them; Hide it > fix`,
  'a cloud scanner': `flaws | Finding ID = f-1; f-2; f-3 | Vulnerability Name = Old TLS library; Weak ciphers; Banner shown > title | CVE IDs = CVE-2024-0001; CVE-2023-0420 > cve |
    Severity Level = High; Medium; Low > severity | CVSS = 8.1; 5.3; 3.1 > cvss | IP Address = 192.0.2.4; 192.0.2.9 > host | First Detected = ${DAYS} > first_seen | Last Detected = ${LATER} |
    Recommendation = Upgrade the library; Disable them > fix`,
  'a fuel log': `fuel | car_name = Blue van; Blue van; Estate > vehicle | mpg = 41.2; 39.8; 47.0 | odometer = 50210; 50644; 18020 > odometer | gallons = 10.2; 10.9; 8.4 > litres |
    price = 3.49; 3.55; 3.41 > unit_price | fuelup_date = ${DAYS} > filled | date_added = ${LATER} | partial_fuelup = 0; 0; 1 | notes = ; ; half tank`,
  'a fuel card': `fuel | Card Number = 7001; 7001; 7002 | Transaction Date = ${DAYS} > filled | Vehicle Reg = AB12 CDE; AB12 CDE; XY70 ZZZ > vehicle | Mileage = 50210; 50644; 18020 > odometer |
    Site Name = Bay Services; Mill Road; Bay Services > station | Product = Diesel; Diesel; Unleaded > grade | Litres = 46.20; 49.51; 38.00 > litres | Unit Price = 1.52; 1.55; 1.44 > unit_price |
    VAT = 11.70; 12.79; 9.12 | Gross Total = 70.22; 76.74; 54.72 > total`,
  'a citation index': `papers | Authors = Brandt I.; Quill P. > authors | Author(s) ID = 5701; 5702 | Title = On moths; Tides revisited > title | Year = 2019; 2021 > year |
    Source title = Insect Letters; Coastal Review > journal | Volume = 12; 40 > volume | Issue = 3; 1 > issue | Page count = 12; 9 | Cited by = 14; 3 > citations |
    DOI = 10.5555/a1; 10.5555/b2 > doi | Abstract = We count moths; We measure tides > abstract | Document Type = Article`,
  'a reference manager': `papers | Key = AB12; CD34 | Item Type = journalArticle | Publication Year = 2019; 2021 > year | Author = Brandt, Ida; Quill, Pat > authors | Title = On moths; Tides revisited > title |
    Publication Title = Insect Letters; Coastal Review > journal | DOI = 10.5555/a1; 10.5555/b2 > doi | Abstract Note = We count moths; We measure tides > abstract | Date Added = ${DAYS} |
    Pages = 101-112; 7-15 > pages | Num Pages = ; | Issue = 3; 1 > issue | Volume = 12; 40 > volume | Number Of Volumes = ;`,
  'a street tree census': `trees | tree_id = 1801; 1802; 1803 > tag | block_id = 34; 34; 35 | tree_dbh = 21; 8; 44 > dbh | stump_diam = 0; 0; 0 | health = Good; Fair; Poor > condition |
    spc_common = red maple; pin oak; lime > species | steward = None | address = 4 Elm Rd; 19 Bay St; 7 Oak Ln > street | zipcode = 89501`,
  'a parks inventory': `trees | Tree No = T1; T2; T3 > tag | Botanical Name = Acer rubrum; Quercus robur; Tilia cordata > species | Diameter (cm) = 21; 8; 44 > dbh | Ht (m) = 9.5; 4.0; 17.2 > height |
    Crown Spread = 6; 2; 11 | Physiological Condition = Good; Fair; Dead > condition | Date Planted = 1998-11-02; 2019-03-14; 1961-01-01 > planted | Inspection Date = ${DAYS} > inspected | Next Inspection = ${LATER}`,
  'a time tracker': `time | User = ${PEOPLE} > person | Email = i@x.example; p@x.example | Client = Orbis; Bay Farm > client | Project = Website; Audit > project |
    Description = Fix the menu; Read the books; Call > task | Billable = Yes; No; Yes > billable | Start date = ${DAYS} > day | Start time = 09:00; 13:30 | End date = ${DAYS} |
    Duration (decimal) = 1.5; 3.25; 0.5 > hours | Billable Rate (USD) = 90.00; 0.00; 90.00 > rate | Billable Amount (USD) = 135.00; 0.00; 45.00`,
  'a timesheet': `time | Work Date = ${DAYS} > day | Member = ${PEOPLE} > person | Customer = Orbis; Bay Farm > client | Project Name = Website; Audit > project | Project Code = W1; A7 |
    Task Name = Design; Review > task | Hours Logged = 1.5; 3.25; 0.5 > hours | Billable? = Yes; No > billable | Invoiced? = No | Rate = 90.00; 75.00 > rate`,
  'a registrar': `domains | Domain = a.example; b.example; c.example > domain | TLD = example | Create Date = ${DAYS} > registered | Expiration Date = ${LATER} > expires | Status = Active |
    Privacy = On; Off | Locked = Yes; No; Yes > locked | AutoRenew = On; Off; On > auto_renew | NS = ns1.x.example; ns1.y.example > nameservers | Estimated Value = 120.00; 40.00; 900.00`,
  'a domain portfolio': `domains | Name = a.example; b.example; c.example > domain | Registrar Name = Orbis Names; Quill Reg > registrar | Registrant = ${PEOPLE} | Registered = ${DAYS} > registered |
    Expires = ${LATER} > expires | Renews automatically = true; false > auto_renew | Renewal Fee = 12.00; 35.00; 12.00 > renewal | Nameserver 1 = ns1.x.example; ns1.y.example > nameservers | Nameserver 2 = ns2.x.example`,
};

export const moreSubjects = readFiles(FILES, SCHEMAS);
