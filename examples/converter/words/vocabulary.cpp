#include "words/vocabulary.hpp"

#include <algorithm>
#include <unordered_map>

namespace converter {
namespace {

struct Entry {
  Sense sense;
  std::string_view words;  ///< in lower case, without accents
  Unit unit = Unit::none;
};

// English, Spanish, Portuguese, French and German, and a few words of their neighbours.
constexpr auto vocabulary = std::to_array<Entry>({
    {Sense::latitude,
     "lat lats latitude latitudes lattitude latitud latitudine breite breitengrad breedtegraad"},
    {Sense::longitude,
     "lon lons long longs lng longitude longitudes longtitude longitud longitudine lange laenge "
     "langengrad laengengrad lengtegraad"},
    {Sense::easting, "easting eastings rechtswert ostwert"},
    {Sense::northing, "northing northings hochwert nordwert"},
    {Sense::x, "x"},
    {Sense::y, "y"},
    {Sense::z, "z"},
    {Sense::height,
     "height h hgt ht hae alt altitude ele elev elevation altitud altura elevacion elevacao cota "
     "hauteur hohe hoehe seehohe"},
    {Sense::zone, "zone zona huso fuso fuseau"},
    {Sense::band, "band banda bande"},
    {Sense::letter, "letter letra lettre"},
    {Sense::utm, "utm"},
    {Sense::form, "mgrs usng f16 gars georef hybrid wkt"},
    {Sense::coordinates,
     "coordinate coordinates coord coords coordenada coordenadas coordonnee coordonnees koordinate "
     "koordinaten"},
    {Sense::place, "position location point pos posicion posicao ubicacion geopoint"},
    {Sense::geometry, "geometry geom geojson shape"},
    {Sense::hemisphere, "hemisphere hemi hem hemisferio hemisphare halbkugel quadrant h"},
    {Sense::pointer, "dir direction ref reference referencia indicator ind sign richtung"},
    {Sense::north, "n north northern norte nord norden nordl nordlich nordliche noerdliche"},
    {Sense::south,
     "s south southern sur sul sud sued suden sudl suedl sudlich sudliche suedliche austral"},
    {Sense::east, "e east eastern este leste est ost osten ostl ostlich ostliche oestliche"},
    {Sense::west, "w west western oeste ouest ovest westen westl westlich westliche occidental"},
    {Sense::east_or_west, "o"},
    {Sense::negative, "negative neg minus negativo negativa negatif negativ signed"},
    {Sense::below, "below bajo abaixo sous unter"},
    {Sense::degrees,
     "d dd ddd deg degs degree degrees g gr grad grados grado graus grau degre degres"},
    {Sense::minutes, "m mm min mins minute minutes minuto minutos minuten minimum"},
    {Sense::seconds,
     "s ss sec secs second seconds seg segundo segundos seconde secondes sek sekunde sekunden lats "
     "lons longs"},
    {Sense::sexagesimal, "dm dms ddm dmm gms"},
    {Sense::maximum, "max maximum"},
    {Sense::unit, "m metre metres meter meters metro metros masl msnm", Unit::metres},
    {Sense::unit, "ft feet foot pies pieds pes fuss fus", Unit::feet},
    {Sense::unit, "usft ftus", Unit::survey_feet},
    {Sense::unit, "km kilometre kilometres kilometer kilometers", Unit::kilometres},
    {Sense::unit, "cm centimetres centimeters", Unit::centimetres},
    {Sense::unit, "mm millimetres millimeters", Unit::millimetres},
    {Sense::unit, "rad radian radians radianes", Unit::radians},
    {Sense::unit, "gon gons grads gradians", Unit::grads},
    {Sense::unit, "e6 microdegrees", Unit::millionths},
    {Sense::unit, "e7", Unit::ten_millionths},
    {Sense::unit, "ddmm dddmm nmea", Unit::packed_minutes},
    {Sense::unit, "ddmmss dddmmss", Unit::packed_seconds},
    {Sense::unit, "mmss", Unit::dotted_seconds},
    {Sense::units, "unit units uom unidad unidades unidade unite einheit"},
    {Sense::datum, "datum hdatum crs srs srid epsg wkid bezugssystem koordinatensystem"},
    {Sense::system, "system sys sistema systeme"},
    {Sense::vertical,
     "vertical vert vdatum tidal chart sea msl asl amsl agl navd ngvd egm ahd odn nap nhn dhhn ngf "
     "cgvd "
     "mllw mlw mhw mhhw mlws lat igld evrf nzvd geoid"},
    {Sense::sea_level,
     "sea sealevel msl asl amsl masl mamsl snm msnm seehohe orthometric ortho navd ngvd egm ahd "
     "odn aod maod nn nap nhn dhhn ngf cgvd igld evrf nzvd"},
    {Sense::ellipsoidal, "hae ellipsoid ellipsoidal ellip ell"},
    {Sense::month,
     "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july "
     "august september october november december januar februar marz mrz mai juni juli okt oktober "
     "dez dezember"},
    {Sense::beside_datum, "assumed ensemble gcs mean"},
    {Sense::sum,
     "total totals totaux totale subtotal sum sums summe suma soma somme gesamt average avg mean "
     "median promedio media moyenne mittelwert durchschnitt"},
    {Sense::prose, "and by for is are with und et"},
    {Sense::nothing, "na nan null none"},
    {Sense::filler,
     "decimal decimales decimais dec dezimal gps gnss exif geo geog geogr geodetic geographic "
     "geographische geografische geografica ellipsoidal ellipsoid grid map in of the de du en em "
     "der value val va cd code number num no nr measure horizontal horiz spatial positive us "
     "survey ecef local dddd ddddd dddddd mmm mmmm sss ssss above level nad wgs etrs gda"},
    {Sense::subject,
     "site station stn place city town address point center centre centroid intpt rec start end "
     "begin from to origin dest destination source target pickup dropoff stop home sample plot "
     "well gauge airport port tower camera photo event zone gage estacion sitio ort"},
    {Sense::secondary, "verbatim original orig footprint"},
    {Sense::spoiler,
     "error errors err erro erreur fehler accuracy acy uncertainty unc precision precisao sigma sd "
     "std stdev stddev deviation rms rmse variance delta diff difference offset residual resid "
     "resolution tolerance velocity vel qc quality method meth remarks"},
    {Sense::course,
     "wind aspect exposure heading course bearing facing current flow slope travel traffic street "
     "road lane wave swell view viento vento vent windrichtung exposition orientation"},
    {Sense::quantity,
     "id index count year month day date time hour age temp temperature temperatura temperatur "
     "depth profundidad profundidade profondeur tiefe speed velocidad vitesse geschwindigkeit dip "
     "azimuth azimut inclination pitch roll yaw pressure humidity salinity ph rain rainfall "
     "precipitation price cost amount population weight mass length width area volume distance "
     "radius diameter magnitude mag score rating percent voltage hdop vdop pdop satellites"},
    {Sense::other_height,
     "tree plant canopy antenna instrument building wave geoid undulation separation image gage "
     "gauge snow cloud relative agl"},
});

using Index = std::unordered_map<std::string_view, Meaning>;

void add_to_index(const Entry& entry, Index& index) {
  for (std::string_view rest = entry.words; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    Meaning& meaning = index[word];
    meaning.senses |= Meaning::bit(entry.sense);
    if (entry.unit != Unit::none) meaning.unit = entry.unit;
    rest.remove_prefix(std::min(word.size() + 1, rest.size()));
  }
}

}  // namespace

Meaning meaning_of(std::string_view word) {
  static const Index index = [] {
    Index all;
    for (const Entry& entry : vocabulary) add_to_index(entry, all);
    return all;
  }();
  const auto found = index.find(word);
  return found == index.end() ? Meaning{} : found->second;
}

}  // namespace converter
