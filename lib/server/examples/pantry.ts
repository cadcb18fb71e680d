export const INGREDIENTS_BY_KIND = {
  vegetable: `aubergine, bean sprout, beetroot, bell pepper, cabbage, carrot, cassava, celery, courgette, cucumber,
    daikon, fennel, garlic, green bean, kale, kimchi, lettuce, mushroom, onion, pea, potato, pumpkin, sauerkraut,
    shallot, spinach, spring onion, sweet potato, tomato`,
  fruit: `apple, avocado, coconut, grape, lemon, lime, mango, olive, orange, pear, pineapple, plantain,
    preserved lemon, tamarind`,
  grain: `barley, bread, bulgur, couscous, filo, maize, masa, pasta, rice, rice noodle, rice paper, tapioca, teff,
    tortilla, wheat, wheat flour`,
  legume: "black bean, black gram, broad bean, chickpea, lentil, peanut, soybean, tempeh, tofu",
  "nut or seed": "almond, cocoa, coffee, pine nut, pistachio, sesame",
  meat: "bacon, beef, chicken, chorizo, duck, guanciale, lamb, pork, rabbit, veal",
  seafood: "anchovy, cod, katsuobushi, prawn, salt cod, tuna, white fish",
  seaweed: "kombu, nori, wakame",
  "dairy or egg": `butter, cream, curd cheese, egg, feta, gruyère, mascarpone, milk, mozzarella, paneer, parmesan,
    pecorino, sour cream, yoghurt`,
  herb: "basil, bay leaf, coriander, curry leaf, dill, lemongrass, mint, oregano, parsley, thyme",
  spice: `berbere, black pepper, caraway, cardamom, chilli, cinnamon, clove, cumin, fenugreek, galangal,
    garam masala, ginger, mustard seed, paprika, saffron, Sichuan pepper, star anise, sumac, turmeric, vanilla`,
  fat: "ghee, lard, olive oil, sesame oil",
  condiment: `dashi, doubanjiang, fish sauce, gochujang, mayonnaise, miso, shrimp paste, soy sauce, tahini, vinegar,
    wasabi`,
  staple: "chocolate, coconut milk, sugar, yeast",
  drink: "beer, mirin, red wine, rice wine, white wine",
};

/** One product a line: name | what it is made from. */
export const MADE_FROM = `
bacon | pork
beer | barley, yeast
berbere | chilli, fenugreek, ginger, cardamom
bread | wheat flour, yeast
bulgur | wheat
butter | cream
chocolate | cocoa, sugar
chorizo | pork, paprika, garlic
coconut milk | coconut
couscous | wheat
cream | milk
curd cheese | milk
dashi | kombu, katsuobushi
doubanjiang | broad bean, chilli
feta | milk
filo | wheat flour
fish sauce | anchovy
garam masala | cardamom, cinnamon, clove, cumin, black pepper
ghee | butter
gochujang | chilli, rice, soybean
gruyère | milk
guanciale | pork
katsuobushi | tuna
kimchi | cabbage, chilli, garlic, fish sauce
lard | pork
masa | maize
mascarpone | cream
mayonnaise | egg, vinegar
mirin | rice
miso | soybean, rice
mozzarella | milk
olive oil | olive
paneer | milk
paprika | bell pepper
parmesan | milk
pasta | wheat
pecorino | milk
preserved lemon | lemon
red wine | grape
rice noodle | rice
rice paper | rice, tapioca
rice wine | rice
salt cod | cod
sauerkraut | cabbage
sesame oil | sesame
shrimp paste | prawn
sour cream | cream
soy sauce | soybean, wheat
tahini | sesame
tapioca | cassava
tempeh | soybean
tofu | soybean
tortilla | masa
wheat flour | wheat
white wine | grape
yoghurt | milk
`;

export const CUISINES_BY_REGION = {
  Europe: "British, French, Greek, Hungarian, Italian, Polish, Portuguese, Spanish, Ukrainian",
  "Middle East": "Levantine, Turkish",
  Africa: "Ethiopian, Moroccan, West African",
  Asia: "Chinese, Indian, Indonesian, Japanese, Korean, Thai, Vietnamese",
  Americas: "Brazilian, Mexican, Peruvian",
};

export const TECHNIQUES_BY_HEAT = {
  dry: "baking, caramelising, griddling, grilling, roasting",
  moist: "boiling, braising, simmering, steaming",
  fat: "deep-frying, pan-frying, stir-frying",
  none: "blending, fermenting, marinating, mixing, pickling, pounding, whisking",
};
