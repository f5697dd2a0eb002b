// Invented exports on subjects that the vocabulary does not cover, in the form of notation.js. Model-labelled.
import { readFiles } from './notation.js';

const SCHEMAS = {
  wine: `name: Wine ~ Name of the wine as on the label | producer ~ Winery or estate | vintage: Vintage: integer ~ Year of harvest |
    grape: Grape ~ Variety or blend | style: Style: select: Red/White/Rosé/Sparkling | region | bottles: Bottles: integer ~ Quantity in the cellar |
    paid: Price paid: currency | bought_on: Purchase date: date | rating: Rating: number ~ Your score out of 100`,
  flights: `date: Date: date | flight_no: Flight number | origin: Origin ~ Airport the flight left from | destination: Destination ~ Arrival airport |
    aircraft: Aircraft type | registration: Registration ~ Tail number | departs: Departure time: time | arrives: Arrival time: time |
    cabin: Cabin: select: Economy/Premium/Business/First | seat`,
  homes: `listing_id: Listing ID | address | kind: Property type: select: House/Apartment/Condo/Townhouse/Land | asking: Asking price: currency |
    bedrooms: Bedrooms: integer | bathrooms: Bathrooms: number | floor_area: Floor area: number ~ Living space in square feet |
    built: Year built: integer | listed_on: Listed on: date | agent_email: Agent email: email | link: Listing page: url`,
  weather: `station: Station | observed: Observed at: datetime | temperature: Temperature: number ~ Air temperature in °C |
    humidity: Relative humidity: number | pressure: Pressure: number ~ Barometer reading in hPa | wind_speed: Wind speed: number |
    wind_direction: Wind direction | rain: Precipitation: number ~ Rainfall in mm`,
  tracks: `title: Track title | artist ~ Performer or band | album | length: Duration ~ Length of the track | released: Release date: date |
    genre | isrc: ISRC | bpm: Tempo: number ~ Beats per minute | explicit: Explicit: boolean | plays: Play count: integer`,
  pets: `name: Animal name | species: Species: select: Dog/Cat/Rabbit/Bird | breed | sex: Sex: select: Male/Female | born: Date of birth: date |
    chip: Microchip number | neutered: Neutered: boolean ~ Spayed, castrated or altered | weight: Weight (kg): number |
    owner: Owner name | owner_phone: Owner phone: phone`,
  trades: `traded_on: Trade date: date | ticker: Ticker ~ Symbol of the security | side: Side: select: Buy/Sell | shares: Shares: number ~ Quantity traded |
    price: Price per share: currency | commission: Commission: currency ~ Fees charged by the broker | isin: ISIN | venue: Exchange`,
  ads: `campaign: Campaign | day: Day: date | impressions: Impressions: integer | clicks: Clicks: integer | ctr: Click-through rate: percent |
    spend: Spend: currency ~ Total cost of the ads | conversions: Conversions: number | channel: Channel: select: Search/Display/Video/Social |
    landing: Landing page: url`,
  stays: `code: Confirmation code | guest: Guest name | check_in: Check-in: date ~ Day of arrival | check_out: Check-out: date ~ Day of departure |
    nights: Nights: integer | adults: Adults: integer | room: Room type | payout: Total payout: currency |
    state: Status: select: Confirmed/Cancelled/No-show`,
  birds: `common_name: Common name | scientific_name: Scientific name ~ Latin name of the species | count: Count: integer ~ Number of individuals seen |
    seen_on: Observation date: date | site: Site ~ Name of the location | lat: Latitude: number | lon: Longitude: number | observer | notes`,
  calls: `started: Call start: datetime | caller: Caller: phone ~ The number that the call came from | callee: Called number: phone ~ The number dialled |
    direction: Direction: select: Inbound/Outbound | seconds: Duration: integer ~ Talk time in seconds |
    outcome: Outcome: select: Answered/Missed/Voicemail/Busy | charge: Charge: currency | recording: Recording: url`,
  meters: `meter: Meter serial number | read_on: Reading date: date | reading: Reading: number | usage: Consumption: number ~ Energy used in kWh |
    utility: Utility: select: Electricity/Gas/Water | estimated: Estimated: boolean | tariff | cost: Cost: currency`,
};

const FILES = {
  'a cellar app': `wine | iWine = 48213; 50977; 61002 | Color = Red; White; Red > style | Vintage = 2015; 2020; 2018 > vintage |
    Wine = Clos Brandt; Sea Mist; Old Quarry > name | Producer = Dom. Morel; Bay Farm; Ruiz Hnos > producer |
    Varietal = Pinot Noir; Riesling; Tempranillo > grape | Region = Burgundy; Mosel; Rioja > region | Quantity = 6; 2; 12 > bottles |
    Price = 42.00; 18.50; 23.90 > paid | Valuation = 55.10; 19.00; 30.25 | BeginConsume = 2022; 2021; 2023 | MyScore = 92; 88; 90 > rating`,
  'a scanned wine list': `wine | Winery = Dom. Morel; Bay Farm; Ruiz Hnos > producer | Wine name = Clos Brandt; Sea Mist; Old Quarry > name |
    Year = 2015; 2020; 2018 > vintage | Region = Burgundy; Mosel; Rioja > region | Country = France; Germany; Spain |
    Wine type = Red; Sparkling; Rosé > style | Average rating = 4.1; 3.8; 4.0 | Your rating = 92; 88; 90 > rating |
    Label image = https://x.example/1.jpg; https://x.example/2.jpg | Acquired = 2023-04-02; 2023-06-19; 2024-01-08 > bought_on`,
  'a flight diary': `flights | Date = 2024-03-04; 2024-03-09; 2024-05-21 > date | Flight number = XA102; XA331; QB7 > flight_no |
    From = LHR; JFK; AMS > origin | To = JFK; LHR; OSL > destination | Dep time = 08:15; 19:40; 06:55 > departs | Arr time = 11:05; 07:30; 08:40 > arrives |
    Duration = 07:50; 06:50; 01:45 | Airline = Xair; Xair; Quickbird | Aircraft = B777; A350; E190 > aircraft | Reg = G-XAAB; G-XACD; PH-QBE > registration |
    Seat number = 31A; 4K; 12C > seat | Seat type = Window; Window; Aisle | Flight class = Economy; Business; Economy > cabin`,
  'an operations feed': `flights | FL_DATE = 2024-03-04; 2024-03-05; 2024-03-06 > date | CARRIER = XA; XA; QB | TAIL_NUM = N101XA; N220XA; N7QB > registration |
    FL_NUM = 102; 331; 7 > flight_no | ORIGIN = BOS; DEN; SEA > origin | DEST = DEN; SEA; BOS > destination | DEP_TIME = 08:15; 19:40; 06:55 > departs |
    DEP_DELAY = 4; -2; 31 | ARR_TIME = 11:05; 21:30; 15:10 > arrives | ARR_DELAY = 0; -9; 22 | DISTANCE = 1754; 1024; 2496`,
  'a listing portal': `homes | SALE TYPE = MLS Listing | PROPERTY TYPE = House; Condo; Townhouse > kind | ADDRESS = 4 Elm Rd; 19 Bay St; 7 Oak Ln > address |
    CITY = Reno | PRICE = 450000; 289000; 365500 > asking | BEDS = 4; 2; 3 > bedrooms | BATHS = 2.5; 1; 2 > bathrooms | SQUARE FEET = 2100; 880; 1460 > floor_area |
    LOT SIZE = 6500; 0; 1800 | YEAR BUILT = 1987; 2004; 2016 > built | DAYS ON MARKET = 12; 40; 3 | HOA/MONTH = 0; 310; 95 |
    URL = https://x.example/h/1; https://x.example/h/2 > link | MLS# = 2400113; 2400187; 2400204 > listing_id`,
  'a nested listing feed': `homes | listing.id = L-101; L-102; L-103 > listing_id | listing.category = Apartment; House; Land > kind |
    listing.published = 2024-02-03; 2024-02-11; 2024-03-01 > listed_on | location.address = 4 Elm Rd; 19 Bay St; 7 Oak Ln > address |
    pricing.askingPrice = 450000; 289000; 365500 > asking | features.bedrooms = 4; 2; 0 > bedrooms | features.bathrooms = 2; 1; 0 > bathrooms |
    features.livingArea = 2100; 880; 0 > floor_area | features.parking = 2; 1; 0 | broker.name = Pat Quill; Ida Brandt | broker.mail = p@x.example; i@x.example > agent_email`,
  'a garden weather station': `weather | Time = 2024-03-04 10:00; 2024-03-04 10:30; 2024-03-04 11:00 > observed | Temp (°C) = 8.4; 9.1; 9.9 > temperature |
    Dew Point (°C) = 4.0; 4.2; 4.1 | Humidity (%) = 74; 71; 67 > humidity | Barometer (hPa) = 1012.3; 1012.1; 1011.8 > pressure | Wind Spd = 3.2; 4.8; 4.1 > wind_speed |
    Wind Gust = 6.0; 8.2; 7.7 | Wind Dir = NW; W; WNW > wind_direction | Rain (mm) = 0.0; 0.2; 0.0 > rain | UV = 1; 2; 2`,
  'a climate archive': `weather | STN_NAME = Bay Point; Bay Point; High Moor > station | OBS_DATETIME = 2024-03-04T10:00; 2024-03-04T11:00; 2024-03-04T10:00 > observed |
    AIR_TEMP = 8.4; 9.1; 2.9 > temperature | SOIL_TEMP = 6.1; 6.2; 3.0 | RH = 74; 71; 93 > humidity | PRES = 1012.3; 1012.1; 968.0 > pressure |
    WS = 3.2; 4.8; 11.0 > wind_speed | WD = 310; 280; 255 > wind_direction | PRECIP = 0.0; 0.2; 1.4 > rain | QC_FLAG = G; G; S`,
  'a playlist export': `tracks | Track URI = x:track:1a; x:track:2b; x:track:3c | Track Name = Low Tide; Paper Moth; Ninth Stop > title | Artist Name(s) = The Quills; Ida B; Orbis > artist |
    Album Name = Harbour; Moths; Lines > album | Album Release Date = 2019-05-03; 2021-10-15; 2016-02-26 > released | Track Duration (ms) = 201000; 187500; 254300 > length |
    Explicit? = false; true; false > explicit | Popularity = 41; 58; 12 | ISRC = GBXAA1900001; GBXAA2100044; USXBB1600310 > isrc |
    Added At = 2024-01-03T10:00:00Z; 2024-01-09T18:20:00Z | Artist Genres = indie; folk; techno > genre | Tempo = 118.2; 92.0; 130.1 > bpm`,
  'a music library': `tracks | Name = Low Tide; Paper Moth; Ninth Stop > title | Artist = The Quills; Ida B; Orbis > artist | Composer = P. Quill; I. Brandt; A. Ruiz |
    Album = Harbour; Moths; Lines > album | Genre = Indie; Folk; Techno > genre | Size = 8043211; 7500120; 10172000 | Time = 3:21; 3:07; 4:14 > length |
    Track Number = 1; 4; 9 | BPM = 118; 92; 130 > bpm | Date Modified = 03/01/2024; 09/01/2024 | Plays = 14; 3; 52 > plays | Skips = 0; 1; 4`,
  'a veterinary practice': `pets | Patient ID = 1001; 1002; 1003 | Patient Name = Rex; Mimi; Clover > name | Species = Dog; Cat; Rabbit > species | Breed = Beagle; Siamese; Lop > breed |
    Gender = Male; Female; Female > sex | DOB = 03/02/2019; 17/08/2021; 30/11/2022 > born | Microchip # = 985112000000011; 985112000000028; 985112000000035 > chip |
    Spayed/Neutered = Yes; Yes; No > neutered | Wt = 12.4; 3.9; 1.8 > weight | Client = Ida Brandt; Pat Quill; Ana Ruiz > owner |
    Client Phone = 775-555-0101; 775-555-0102; 775-555-0103 > owner_phone | Last Visit = 04/03/2024; 19/01/2024; 22/02/2024`,
  'an animal shelter': `pets | Animal ID = A7001; A7002; A7003 | Name = Rex; Mimi; Pip > name | Animal Type = Dog; Cat; Bird > species | Primary Breed = Beagle; Siamese; Budgie > breed |
    Secondary Breed = Mix; ; | Sex = M; F; M > sex | Altered = Y; N; N > neutered | Intake Date = 2024-02-03; 2024-02-11; 2024-03-01 |
    Chip No = 985112000000011; 985112000000028; > chip | Colour = Tan; Cream; Green | Kennel = K4; C2; B1`,
  'a broker': `trades | Date/Time = 2024-03-04 10:01; 2024-03-05 15:12; 2024-03-11 09:45 > traded_on | Symbol = ORB; QLL; BRN > ticker | Buy/Sell = BUY; SELL; BUY > side |
    Quantity = 10; 25; 4 > shares | T. Price = 101.20; 18.44; 560.00 > price | Proceeds = -1012.00; 461.00; -2240.00 | Comm/Fee = -1.00; -1.00; -1.20 > commission |
    Realized P/L = 0.00; 35.10; 0.00 | Exch = NYSE; NASDAQ; NYSE > venue`,
  'a trading app': `trades | Action = Buy; Sell; Buy > side | Time = 2024-03-04 10:01:11; 2024-03-05 15:12:40; 2024-03-11 09:45:02 > traded_on |
    ISIN = US0000000011; US0000000028; GB0000000035 > isin | Ticker = ORB; QLL; BRN > ticker | Name = Orbis; Quill Co; Brandt plc | No. of shares = 10; 2.5; 4 > shares |
    Price / share = 101.20; 18.44; 560.00 > price | Exchange rate = 1.08; 1.09; 0.85 | Total = 937.04; 42.29; 2635.29 | ID = E100; E101; E102`,
  'a search ads report': `ads | Day = 2024-03-04; 2024-03-05; 2024-03-06 > day | Campaign = Spring sale; Brand; Retargeting > campaign | Campaign status = Enabled; Paused |
    Campaign type = Search; Search; Display > channel | Budget = 50.00; 20.00; 15.00 | Impr. = 10412; 3020; 88100 > impressions | Clicks = 311; 240; 97 > clicks |
    CTR = 2.99%; 7.95%; 0.11% > ctr | Avg. CPC = 0.15; 0.08; 0.14 | Cost = 46.65; 19.20; 13.58 > spend | Conv. = 12; 31; 2 > conversions | Conv. rate = 3.86%; 12.92%; 2.06% |
    Final URL = https://x.example/a; https://x.example/b > landing`,
  'a social ads report': `ads | Reporting starts = 2024-03-04; 2024-03-05; 2024-03-06 > day | Campaign name = Spring sale; Brand; Retargeting > campaign | Ad set name = Women 25-34; All; Visitors |
    Reach = 8100; 2500; 40100 | Impressions = 10412; 3020; 88100 > impressions | Frequency = 1.29; 1.21; 2.20 | Link clicks = 311; 240; 97 > clicks |
    CTR (all) = 2.99; 7.95; 0.11 > ctr | Amount spent (EUR) = 46.65; 19.20; 13.58 > spend | Results = 12; 31; 2 > conversions | Cost per result = 3.89; 0.62; 6.79`,
  'a holiday let': `stays | Confirmation code = HM4K2; HM9Q7; HMB31 > code | Status = Confirmed; Cancelled; Confirmed > state | Guest name = Ida Brandt; Pat Quill; Ana Ruiz > guest |
    Contact = +44 113 496 0000; +1 775 555 0101 | # of adults = 2; 1; 4 > adults | # of children = 0; 0; 2 | Start date = 04/03/2024; 15/03/2024; 28/03/2024 > check_in |
    End date = 07/03/2024; 17/03/2024; 02/04/2024 > check_out | # of nights = 3; 2; 5 > nights | Booked = 2024-01-10; 2024-02-21; 2024-02-25 | Earnings = €310.50; €0.00; €702.00 > payout`,
  'a hotel system': `stays | Conf No = 880121; 880135; 880160 > code | Name = Brandt, Ida; Quill, Pat; Ruiz, Ana > guest | Arrival = 04-MAR-24; 15-MAR-24; 28-MAR-24 > check_in |
    Departure = 07-MAR-24; 17-MAR-24; 02-APR-24 > check_out | Nts = 3; 2; 5 > nights | Adl = 2; 1; 2 > adults | Chl = 0; 0; 2 | Room No = 104; 221; 305 | Rm Type = DBL; SGL; STE > room |
    Rate Code = BAR; CORP; BAR | Res Status = Confirmed; No-show; Confirmed > state | Total Revenue = 345.00; 0.00; 1150.00 > payout`,
  'a birding checklist': `birds | Submission ID = S1001; S1001; S1002 | Common Name = Robin; Wren; Grey Heron > common_name |
    Scientific Name = Erithacus rubecula; Troglodytes troglodytes; Ardea cinerea > scientific_name | Count = 2; 1; 3 > count | County = Kent | Location ID = L77; L77; L81 |
    Location = Mill Pond; Mill Pond; Long Marsh > site | Latitude = 51.2011; 51.2011; 51.3302 > lat | Longitude = 0.7120; 0.7120; 0.9044 > lon | Date = 2024-03-04; 2024-03-04; 2024-03-09 > seen_on |
    Number of Observers = 1; 1; 2 | Observation Details = Singing from the hedge; ; Flew east > notes`,
  'a biodiversity archive': `birds | occurrenceID = o-1; o-2; o-3 | vernacularName = Robin; Wren; Grey Heron > common_name |
    scientificName = Erithacus rubecula; Troglodytes troglodytes; Ardea cinerea > scientific_name | family = Muscicapidae; Troglodytidae; Ardeidae | individualCount = 2; 1; 3 > count |
    eventDate = 2024-03-04; 2024-03-05; 2024-03-09 > seen_on | locality = Mill Pond; Oak Wood; Long Marsh > site | decimalLatitude = 51.2011; 51.2520; 51.3302 > lat |
    decimalLongitude = 0.7120; 0.8001; 0.9044 > lon | recordedBy = Ida Brandt; Pat Quill > observer | occurrenceRemarks = Singing from the hedge; ; Flew east > notes`,
  'a cloud phone service': `calls | Sid = CA01; CA02; CA03 | StartTime = 2024-03-04 10:01:11; 2024-03-04 10:20:02; 2024-03-04 11:45:40 > started |
    EndTime = 2024-03-04 10:03:15; 2024-03-04 10:20:30; 2024-03-04 11:52:00 | From = +17755550101; +17755550102; +17755550100 > caller | To = +17755550100; +17755550100; +17755550177 > callee |
    Type = inbound; inbound; outbound > direction | Duration = 124; 0; 380 > seconds | Status = answered; busy; answered > outcome | Price = 0.02; 0.00; 0.09 > charge | PriceUnit = USD`,
  'an office exchange': `calls | calldate = 2024-03-04 10:01:11; 2024-03-04 10:20:02; 2024-03-04 11:45:40 > started | src = 01134960001; 01134960002; 01134960000 > caller |
    dst = 01134960000; 01134960000; 01134960077 > callee | dcontext = from-trunk; from-trunk; from-internal | duration_sec = 124; 0; 380 > seconds |
    disposition = ANSWERED; BUSY; VOICEMAIL > outcome | uniqueid = 1709546471.1; 1709547602.2; 1709552740.3 | rec_link = https://x.example/1.wav; ; https://x.example/3.wav > recording`,
  'an energy supplier': `meters | Account = 70012; 70012; 70019 | Meter S/N = 21E0001; 19G0442; 21E0377 > meter | Fuel = Electricity; Gas; Electricity > utility |
    Read Date = 04/03/2024; 04/03/2024; 19/03/2024 > read_on | Previous Reading = 10210; 4410; 880 | Current Reading = 10498; 4502; 1101 > reading | kWh = 288; 1030; 221 > usage |
    Est. = N; Y; N > estimated | Tariff Name = Fixed 24; Standard; Night saver > tariff | Charges (£) = 82.40; 76.15; 60.02 > cost`,
  'a building portfolio': `meters | Building = North Hall; North Hall; Annex | Meter Number = 21E0001; 19G0442; W-377 > meter | Meter Type = Electricity; Gas; Water > utility |
    Date of read = 2024-03-04; 2024-03-04; 2024-03-19 > read_on | Usage/Quantity = 288.5; 1030.0; 22.1 > usage | Usage Units = kWh; kWh; m3 | Cost ($) = 82.40; 76.15; 60.02 > cost |
    Estimation (Y/N) = No; Yes; No > estimated | Demand (kW) = 4.2; ;`,
};

export const subjects = readFiles(FILES, SCHEMAS);
